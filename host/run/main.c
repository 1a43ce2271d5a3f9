/* semihost-run: runs a semihosted program under QEMU or on a board, as if it were a native one. */
#include <errno.h>
#include <fcntl.h>
#include <stdio.h>
#include <string.h>
#include <sys/mman.h>
#include <sys/stat.h>
#include <unistd.h>

#include "debugger.h"
#include "descriptors.h"
#include "run.h"

/* A program from semihost-cc is these lines, a few more, and then the ELF file. */
static const char runnable_start[] = "#!/bin/sh\n# A program for semihost-run.\n";

static const char *find_elf(const char *bytes, size_t size) {
    if (size < strlen(runnable_start) || memcmp(bytes, runnable_start, strlen(runnable_start)) != 0)
        return bytes;
    const char *line_end = memmem(bytes, size, "\n\177ELF", 5);
    return line_end ? line_end + 1 : bytes;
}

/* QEMU, GDB and addr2line need a file that is nothing but ELF. */
static void copy_elf(struct image *image, const char *bytes, size_t size) {
    FILE *file = nameless_file();
    if (!file || !fwrite(bytes, size, 1, file) || fflush(file) != 0)
        fail("cannot copy the program: %s", strerror(errno));
    image->copy = fileno(file);
    image->path = text_of("/dev/fd/%d", image->copy);
}

static void load_image(struct image *image, const char *path) {
    struct stat status;
    int fd = open(path, O_RDONLY | O_NONBLOCK);
    if (fd < 0 || fstat(fd, &status) != 0)
        fail("%s: %s", path, strerror(errno));
    if (!S_ISREG(status.st_mode) || !status.st_size)
        fail("%s: %s", path, S_ISDIR(status.st_mode) ? strerror(EISDIR) : "not an ELF file");
    const char *bytes = mmap(NULL, status.st_size, PROT_READ, MAP_PRIVATE, fd, 0);
    if (bytes == MAP_FAILED)
        fail("%s: %s", path, strerror(errno));
    close(fd);
    const char *elf = find_elf(bytes, status.st_size);
    size_t size = status.st_size - (elf - bytes);
    const char *problem = parse_image(image, (const uint8_t *)elf, size);
    if (problem)
        fail("%s: %s", path, problem);
    image->path = path;
    if (elf != bytes)
        copy_elf(image, elf, size);
}

int main(int argc, char **argv) {
    static struct options options;
    static struct image image;
    static struct command command;
    take_descriptors();
    runner_name = argc ? argv[0] : "";
    parse_options(&options, argc, argv);
    load_image(&image, options.program[0]);
    if (options.print_command && image.copy)
        fail("QEMU cannot load %s by itself: name the .elf file beside it", options.program[0]);
    if (!options.print_command && !options.debug)
        return supervise(options.gdb_server ? &server_machine : &qemu_machine, &options, &image);
    build_command(&command, &options, &image);
    if (!options.print_command)
        return debug(&command, &options, &image);
    print_command(&command);
    return fflush(stdout) == 0 ? 0 : STATUS_FAILURE;
}
