/* semihost-run: runs a semihosted program under QEMU as if it were a native one. */
#include <errno.h>
#include <fcntl.h>
#include <stdio.h>
#include <string.h>
#include <sys/mman.h>
#include <sys/stat.h>
#include <unistd.h>

#include "emulator.h"
#include "run.h"

static void load_image(struct image *image, const char *path) {
    struct stat status;
    int fd = open(path, O_RDONLY | O_NONBLOCK);
    if (fd < 0 || fstat(fd, &status) != 0)
        fail("%s: %s", path, strerror(errno));
    if (!S_ISREG(status.st_mode) || !status.st_size)
        fail("%s: %s", path, S_ISDIR(status.st_mode) ? strerror(EISDIR) : "not an ELF file");
    void *bytes = mmap(NULL, status.st_size, PROT_READ, MAP_PRIVATE, fd, 0);
    if (bytes == MAP_FAILED)
        fail("%s: %s", path, strerror(errno));
    close(fd);
    const char *problem = parse_image(image, bytes, status.st_size);
    if (problem)
        fail("%s: %s", path, problem);
}

int main(int argc, char **argv) {
    static struct options options;
    static struct image image;
    static struct command command;
    fill_standard_streams();
    parse_options(&options, argc, argv);
    load_image(&image, options.program[0]);
    build_command(&command, &options, &image);
    if (!options.print_command)
        return (options.debug ? debug : supervise)(&command, &options, &image);
    print_command(&command);
    return fflush(stdout) == 0 ? 0 : STATUS_FAILURE;
}
