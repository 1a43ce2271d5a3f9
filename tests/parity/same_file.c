// A call acts on the file that was meant, after its name has changed hands.
// needs: commands
#include <fcntl.h>
#include <stdlib.h>
#include <sys/stat.h>
#include <unistd.h>

#include "put.h"

int main(void) {
    put("f", "0123456789");
    int fd = open("f", O_RDWR), other;
    system("mv f moved; echo innocent >f");
    other = open("f", O_RDWR);
    SHOW(ftruncate(fd, 2));
    SHOW(ftruncate(other, 12));
    SHOW(write(fd, "x", 1));

    FILE *nameless = tmpfile();
    fputs("0123456789", nameless);
    fflush(nameless);
    SHOW(ftruncate(fileno(nameless), 4));
    SHOW(lseek(fileno(nameless), 0, SEEK_END));
    SHOW(ftruncate(open("f", O_RDONLY), 0));

    mkdir("gone", 0755);
    chdir("gone");
    SHOW(rmdir("../gone"));
    SHOW(open("new", O_WRONLY | O_CREAT, 0644));
    SHOW(chdir(".."));
    SHOW(creat("back", 0644));
    return 0;
}
