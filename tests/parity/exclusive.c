// O_EXCL refuses a file that exists.
#include <errno.h>
#include <fcntl.h>
#include <stdio.h>
#include <sys/stat.h>

#include "put.h"

int main(void) {
    put("lock", "x");
    int fd = open("lock", O_WRONLY | O_CREAT | O_EXCL, 0644);
    printf("%d %d\n", fd, errno == EEXIST);
    return 0;
}
