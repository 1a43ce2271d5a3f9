// Advice about files and mappings.
#define _GNU_SOURCE
#include <fcntl.h>
#include <sys/mman.h>
#include <unistd.h>

#include "put.h"

int main(void) {
    put("data", "text");
    int fd = open("data", O_RDONLY);
    SHOW(posix_fadvise(fd, 0, 0, POSIX_FADV_SEQUENTIAL));
    SHOW(posix_fadvise(fd, 0, 0, 99) == EINVAL);
    SHOW(posix_fadvise(50, 0, 0, POSIX_FADV_NORMAL) == EBADF);
    char *view = mmap(NULL, 4, PROT_READ, MAP_PRIVATE, fd, 0);
    SHOW(madvise(view, 4, MADV_DONTNEED) + view[0]);
    SHOW(msync(view, 4, MS_SYNC));
    SHOW(msync(view + 1, 1, MS_SYNC));
    SHOW(madvise(view, 4, 999));
    char *pages = mmap(NULL, 8192, PROT_READ | PROT_WRITE, MAP_PRIVATE | MAP_ANONYMOUS, -1, 0);
    pages[0] = pages[4096] = 1;
    SHOW(posix_madvise(pages, 4096, POSIX_MADV_DONTNEED) + pages[0]);
    SHOW(madvise(pages, 1, MADV_DONTNEED) + pages[0] * 10 + pages[4096]);
    SHOW(munmap(pages, 8192) + msync(pages, 1, MS_ASYNC));
}
