/* A program's own _write, and no other hook. */
#include <stdio.h>
#include <sys/types.h>

#include "uart.h"

ssize_t _write(int fd, const void *data, size_t size) {
    for (size_t i = 0; i < size; i++)
        uart_put(((const char *)data)[i]);
    return fd == 1 ? (ssize_t)size : -1;
}

int main(void) {
    printf("by the uart\n");
    return 5;
}
