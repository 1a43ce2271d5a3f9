#include "data.h"

#include <fcntl.h>
#include <stdio.h>
#include <stdlib.h>
#include <sys/mman.h>
#include <sys/stat.h>

struct plugin_data *data;
static int file;

void give_up(const char *why) {
    fprintf(stderr, "semihost-run: the plugin %s\n", why);
    abort();
}

bool open_data(int fd) {
    struct stat status;
    file = fd;
    if (fstat(fd, &status) != 0 || fcntl(fd, F_SETFD, FD_CLOEXEC) != 0)
        return false;
    data = mmap(NULL, status.st_size, PROT_READ | PROT_WRITE, MAP_SHARED, fd, 0);
    return data != MAP_FAILED;
}

void mirror_part(unsigned index, void *place) {
    if (mmap(place, PART_BYTES, PROT_READ | PROT_WRITE, MAP_SHARED | MAP_FIXED, file,
             (off_t)index * PART_BYTES) == MAP_FAILED)
        give_up("has no memory");
}

const struct span *span_at(uint64_t address) {
    const struct span *first = spans_of(data);
    for (uint32_t count = data->span_count; count > 1; count -= count / 2)
        if (first[count / 2].start <= address)
            first += count / 2;
    return first;
}

void *allocate(uint64_t size) {
    void *block = calloc(1, size);
    if (!block)
        give_up("has no memory");
    return block;
}
