// Appends from two descriptors and a stream all land at the end.
#include <fcntl.h>
#include <unistd.h>

#include "put.h"

int main(void) {
    int a = open("log", O_WRONLY | O_CREAT | O_APPEND, 0644), b = open("log", O_RDWR | O_APPEND);
    FILE *c = fopen("log", "a+");
    for (int i = 0; i < 5; i++) {
        write(a, "a", 1);
        pwrite(b, "bb", 2, 0);
        fputs("ccc", c);
        fflush(c);
    }
    SHOW(fcntl(a, F_SETFL, 0));
    SHOW(pwrite(a, "X", 1, 0));
    rewind(c);
    SHOW(fgetc(c));
    return 0;
}
