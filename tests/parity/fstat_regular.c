// A file is a regular file, with its size.
#include <fcntl.h>
#include <stdio.h>
#include <sys/stat.h>
#include <unistd.h>

#include "put.h"

int main(void) {
    struct stat st;
    put("f", "12345");
    int fd = open("f", O_RDONLY);
    fstat(fd, &st);
    printf("%d %ld %d\n", S_ISREG(st.st_mode), (long)st.st_size, isatty(fd));
    return 0;
}
