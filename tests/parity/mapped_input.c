// A private view of a file.
// needs: service
#define _GNU_SOURCE
#include <fcntl.h>
#include <stdio.h>
#include <sys/mman.h>
#include <unistd.h>
int main(void) {
    int fd = open("f", O_RDWR | O_CREAT, 0644);
    write(fd, "mapped\n", 7);
    char *text = mmap(NULL, 7, PROT_READ, MAP_PRIVATE, fd, 0);
    printf("%.7s", text);
    return munmap(text, 7);
}
