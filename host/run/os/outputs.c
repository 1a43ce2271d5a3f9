#include "outputs.h"

#include <errno.h>
#include <fcntl.h>
#include <string.h>
#include <unistd.h>

#include "host/common/support.h"

bool is_same_file(const struct stat *one, const struct stat *other) {
    return one->st_dev == other->st_dev && one->st_ino == other->st_ino && !S_ISCHR(one->st_mode);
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

/* A plain open of a named pipe would wait for a reader for ever. */
static int open_within(const char *path, int flags, int64_t patience_ms) {
    enum { PAUSE_US = 10000 };
    struct stat status;
    if (!patience_ms || stat(path, &status) != 0 || !S_ISFIFO(status.st_mode))
        return open(path, flags, 0666);
    for (int64_t deadline = milliseconds() + patience_ms; milliseconds() < deadline;) {
        int fd = open(path, flags | O_NONBLOCK, 0666);
        if (fd >= 0)
            fcntl(fd, F_SETFL, flags);
        if (fd >= 0 || errno != ENXIO)
            return fd;
        usleep(PAUSE_US);
    }
    say("timed out, before %s had a reader", path);
    end_in_failure(STATUS_TIMEOUT);
}

/* A name in /dev may stand for a log that has been written to already. */
int open_output(const char *path, const char *option, int64_t patience_ms) {
    bool appends = starts_with(path, "/dev/") && !starts_with(path, "/dev/shm/");
    if (!appends && is_program(path))
        fail("%s is a program, and will not be overwritten by %s", path, option);
    int flags = O_WRONLY | O_CREAT | O_CLOEXEC | (appends ? O_APPEND : O_TRUNC);
    int fd = open_within(path, flags, patience_ms);
    if (fd < 0)
        fail("cannot write %s: %s", path, strerror(errno));
    claim(fd, option);
    return fd;
}
