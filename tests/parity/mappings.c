// Anonymous memory and views of a file.
// needs: devices
#define _GNU_SOURCE
#include <fcntl.h>
#include <stdint.h>
#include <string.h>
#include <sys/mman.h>
#include <unistd.h>

#include "put.h"

enum { PAGE = 4096, BOTH = PROT_READ | PROT_WRITE };

static int try_map(size_t size, int protection, int flags, int fd, off_t offset) {
    void *start = mmap(NULL, size, protection, flags, fd, offset);
    return start == MAP_FAILED ? -1 : munmap(start, size);
}

int main(void) {
    for (int i = 0; i < 100; i++) { // More than the heap, if they were not given back.
        char *memory = mmap(NULL, 50 * PAGE, BOTH, MAP_PRIVATE | MAP_ANONYMOUS, -1, 0);
        if ((uintptr_t)memory % PAGE || memory[49 * PAGE] || munmap(memory + PAGE, 48 * PAGE))
            return 1;
        memory[49 * PAGE] = 1;
        if (munmap(memory, 1) || munmap(memory + 49 * PAGE, PAGE))
            return 2;
    }
    int fd = open("f", O_RDWR | O_CREAT, 0644);
    SHOW(pwrite(fd, "second page", 11, PAGE));
    char *view = mmap(NULL, 3, BOTH, MAP_PRIVATE, fd, PAGE);
    view[0] = 'S';
    printf("%s %d\n", view, view[PAGE - 1]);
    SHOW(lseek(fd, 0, SEEK_CUR));
    SHOW(munmap(view + 1, 1));
    SHOW(try_map(10, PROT_READ, MAP_SHARED, fd, 0));
    SHOW(try_map(0, PROT_READ, MAP_PRIVATE, fd, 0));
    SHOW(try_map(10, PROT_READ, MAP_PRIVATE, fd, 1));
    SHOW(try_map(10, PROT_READ, 0, fd, 0));
    SHOW(try_map(10, PROT_READ, MAP_PRIVATE, 50, 0));
    SHOW(try_map(10, PROT_READ, MAP_PRIVATE, open("f", O_WRONLY), 0));
    SHOW(try_map(10, BOTH, MAP_SHARED, open("f", O_RDONLY), 0));
    SHOW(try_map(10, PROT_READ, MAP_PRIVATE, open(".", O_RDONLY), 0));
    SHOW(try_map(10, BOTH, MAP_PRIVATE, open("/dev/zero", O_RDONLY), 0));
    SHOW(try_map(SIZE_MAX - 100, BOTH, MAP_PRIVATE | MAP_ANONYMOUS, -1, 0));
    return 0;
}
