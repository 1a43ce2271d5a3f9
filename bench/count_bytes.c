/* Preloaded into QEMU: counts the bytes that go to and from the standard streams and the files in
 * the working directory, and leaves the total in the file bytes-moved. */
#include <limits.h>
#include <stdio.h>
#include <string.h>
#include <sys/syscall.h>
#include <unistd.h>

static _Atomic long long total;

static ssize_t count(int fd, ssize_t moved) {
    char link[32], path[PATH_MAX] = "", here[PATH_MAX];
    if (moved <= 0)
        return moved;
    snprintf(link, sizeof link, "/proc/self/fd/%d", fd);
    if (fd <= STDERR_FILENO ||
        (readlink(link, path, sizeof path - 1) > 0 && getcwd(here, sizeof here) &&
         strncmp(path, here, strlen(here)) == 0))
        total += moved;
    return moved;
}

ssize_t read(int fd, void *data, size_t size) {
    return count(fd, syscall(SYS_read, fd, data, size));
}

ssize_t write(int fd, const void *data, size_t size) {
    return count(fd, syscall(SYS_write, fd, data, size));
}

/* QEMU's debug channel uses stdio, whose own writes cannot be intercepted. */
size_t fwrite(const void *data, size_t size, size_t items, FILE *stream) {
    items = fwrite_unlocked(data, size, items, stream);
    count(fileno(stream), (ssize_t)(size * items));
    return items;
}

__attribute__((destructor)) static void report(void) {
    FILE *file = fopen("bytes-moved", "w");
    if (file) {
        fprintf(file, "%lld\n", total);
        fclose(file);
    }
}
