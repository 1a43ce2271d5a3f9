#include "load.h"

#include <errno.h>
#include <fcntl.h>
#include <stdlib.h>
#include <string.h>
#include <sys/mman.h>
#include <sys/stat.h>
#include <unistd.h>

#include "host/run/os/descriptors.h"

/* A program from semihost-cc is these lines, a few more, and then the ELF file. */
static const char runnable_start[] = "#!/bin/sh\n# A program for semihost-run.\n";

/* With no start if that fails. errno is then 0 for a file that is empty, or not an ordinary one. */
static struct bytes map_file(const char *path) {
    struct stat status;
    void *start = MAP_FAILED;
    int fd = open(path, O_RDONLY | O_NONBLOCK);
    if (fd < 0)
        return (struct bytes){0};
    if (fstat(fd, &status) == 0) {
        errno = S_ISDIR(status.st_mode) ? EISDIR : 0;
        if (S_ISREG(status.st_mode) && status.st_size)
            start = mmap(NULL, status.st_size, PROT_READ, MAP_PRIVATE, fd, 0);
    }
    close(fd);
    return start == MAP_FAILED ? (struct bytes){0} : (struct bytes){start, status.st_size};
}

static struct bytes find_elf(struct bytes file) {
    size_t length = strlen(runnable_start);
    if (file.size < length || memcmp(file.start, runnable_start, length) != 0)
        return file;
    const uint8_t *line_end = memmem(file.start, file.size, "\n\177ELF", 5);
    return line_end ? (struct bytes){line_end + 1, file.start + file.size - line_end - 1} : file;
}

static bool holds(const char *path, struct bytes bytes) {
    struct bytes file = map_file(path);
    return file.start && file.size == bytes.size &&
           memcmp(file.start, bytes.start, bytes.size) == 0;
}

/* QEMU, GDB and addr2line need a file that is nothing but ELF. Where a copy cannot be made or
 * named, the one that semihost-cc has left beside the program will do, if it is still the same. */
static void extract_elf(struct image *image, struct bytes elf) {
    FILE *file = can_name_descriptors() ? nameless_file() : NULL;
    if (write_whole(file, elf.start, elf.size)) {
        image->copy = fileno(file);
        image->path = text_of("/dev/fd/%d", image->copy);
        return;
    }
    const char *reason = can_name_descriptors() ? strerror(errno) : "no /proc or /dev/fd";
    image->path = text_of("%s.elf", image->path);
    if (!holds(image->path, elf))
        fail("cannot copy the program (%s), and %s is not there to stand in", reason, image->path);
}

/* On Linux the program would now run the library's new code, and a test must not pass on the old.
 * A library that has gone tells nothing: the program may have been installed without it. */
static void check_library(const struct library *library, const char *program) {
    struct bytes file = map_file(library->path);
    if (file.start && !memmem(file.start, file.size, library->stamp, strlen(library->stamp) + 1))
        fail("%s has changed since its code was copied into %s: link the program again, and any "
             "library between them",
             library->path, program);
    if (file.start)
        munmap((void *)file.start, file.size);
}

void load_image(struct image *image, const char *path) {
    struct bytes file = map_file(path);
    if (!file.start)
        fail("%s: %s", path, errno ? strerror(errno) : "not an ELF file");
    struct bytes elf = find_elf(file);
    const char *problem = parse_image(image, elf.start, elf.size);
    if (problem)
        fail("%s: %s", path, problem);
    for (size_t i = 0; i < image->library_count; i++)
        check_library(&image->libraries[i], path);
    image->path = path;
    if (elf.start != file.start)
        extract_elf(image, elf);
}

void prefer_file_beside(struct image *image, const char *path) {
    char *beside = text_of("%s.elf", path);
    if (image->copy && holds(beside, map_file(image->path))) {
        close(image->copy);
        image->copy = 0;
        image->path = beside;
    } else {
        free(beside);
    }
}
