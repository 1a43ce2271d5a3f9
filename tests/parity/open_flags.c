// Every combination of flags, on a file that exists and one that does not.
#include <fcntl.h>
#include <unistd.h>

#include "put.h"

int main(void) {
    for (int i = 0; i < 3 * 32; i++) {
        char name[16], text[8] = "";
        int flags = i / 32 | (i & 1 ? O_CREAT : 0) | (i & 2 ? O_EXCL : 0) | (i & 4 ? O_TRUNC : 0) |
                    (i & 8 ? O_APPEND : 0);
        sprintf(name, "f%d", i);
        if (i & 16)
            put(name, "precious");
        int fd = open(name, flags, 0644);
        printf("%d: %d %s", i, fd, fd < 0 ? errno_name() : "");
        printf(" %d", (int)read(fd, text, 2));
        printf(" %d", (int)write(fd, "XY", 2));
        printf(" %ld %s\n", (long)lseek(fd, 0, SEEK_CUR), text);
        close(fd);
    }
    return 0;
}
