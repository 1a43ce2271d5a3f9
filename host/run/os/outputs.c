#include "outputs.h"

#include <errno.h>
#include <fcntl.h>
#include <string.h>

#include "host/common/support.h"

bool is_same_file(const struct stat *one, const struct stat *other) {
    return one->st_dev == other->st_dev && one->st_ino == other->st_ino;
}

/* With its name left out, `--stats a.elf b.elf` would empty a program. */
static bool is_program(const char *path) {
    struct stat status;
    char start[4] = "";
    FILE *file = stat(path, &status) == 0 && S_ISREG(status.st_mode) ? fopen(path, "re") : NULL;
    if (!file)
        return false;
    bool is_one = fread(start, sizeof start, 1, file) &&
                  (memcmp(start, "\177ELF", 4) == 0 || memcmp(start, "#!", 2) == 0);
    fclose(file);
    return is_one;
}

static void claim(int fd, const char *option) {
    static struct claim {
        struct stat file;
        const char *option;
    } * claims;
    static size_t count;
    struct stat file;
    if (fstat(fd, &file) != 0 || !S_ISREG(file.st_mode))
        return;
    for (size_t i = 0; i < count; i++)
        if (is_same_file(&claims[i].file, &file) && strcmp(claims[i].option, option) != 0)
            fail("%s and %s name the same file", option, claims[i].option);
    claims = resize(claims, (count + 1) * sizeof *claims);
    claims[count++] = (struct claim){file, option};
}

/* A name in /dev may stand for a log that has been written to already. */
int open_output(const char *path, const char *option) {
    bool appends = starts_with(path, "/dev/") && !starts_with(path, "/dev/shm/");
    if (!appends && is_program(path))
        fail("%s is a program, and will not be overwritten by %s", path, option);
    int fd = open(path, O_WRONLY | O_CREAT | O_CLOEXEC | (appends ? O_APPEND : O_TRUNC), 0666);
    if (fd < 0)
        fail("cannot write %s: %s", path, strerror(errno));
    claim(fd, option);
    return fd;
}
