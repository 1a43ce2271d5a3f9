/* usage: random_calls SEED STEPS
 * Makes a random sequence of calls, and prints what each gives. It is built natively too, and the
 * two runs must print the same. */
#define _GNU_SOURCE
#include <dirent.h>
#include <fcntl.h>
#include <limits.h>
#include <poll.h>
#include <signal.h>
#include <stdlib.h>
#include <string.h>
#include <sys/file.h>
#include <sys/stat.h>
#include <unistd.h>

#include "../native/random.h"
#include "../parity/put.h"

enum { FIRST = 4, SLOTS = 6, LARGEST = 700, TOP = 3 };

#define PICK(type, ...)                                                                            \
    ((type[]){__VA_ARGS__})[random_below(sizeof((type[]){__VA_ARGS__}) / sizeof(type))]

/* Compilers evaluate arguments in different orders, so all are drawn before the call. */
static struct {
    const char *name, *other_name;
    int fd, other_fd, at, other_at, mode, follow;
    long offset;
    size_t size;
} given;
static size_t top_length;

static const char *pick_name(void) {
    return PICK(const char *, "a", "a", "b", "b", "c", "d", "d", "d/a", "d/b", "d/", "a/.", ".",
                "");
}

static void draw(void) {
    given.name = pick_name();
    given.other_name = pick_name();
    given.fd = FIRST + (int)random_below(SLOTS);
    given.other_fd = FIRST + (int)random_below(SLOTS);
    given.at = PICK(int, AT_FDCWD, AT_FDCWD, AT_FDCWD, TOP, given.fd);
    given.other_at = PICK(int, AT_FDCWD, AT_FDCWD, AT_FDCWD, TOP, given.other_fd);
    /* If both names of a call are bad, it is not defined which error comes first. */
    if (fcntl(given.other_at, F_GETFD) < 0)
        given.other_at = AT_FDCWD;
    if (!*given.other_name)
        given.other_name = "c";
    given.mode = PICK(int, 0777, 0755, 0700, 0700, 0644, 0444, 0200);
    given.follow = PICK(int, 0, AT_SYMLINK_NOFOLLOW);
    given.offset = (long)random_below(2 * LARGEST) - LARGEST / 10;
    given.size = random_below(LARGEST);
}

static long digest(const char *bytes, long count) {
    long sum = count;
    for (long i = 0; i < count; i++)
        sum = (sum * 31 + (unsigned char)bytes[i]) % 1000003;
    return sum;
}

static long summary(int result, const struct stat *status) {
    if (result)
        return result;
    printf("%o %d ", (unsigned)status->st_mode, (int)status->st_nlink);
    if (status->st_mtime < LARGEST) /* It has been set, and not changed since. */
        printf("%ld.%ld ", (long)status->st_mtime, status->st_mtim.tv_nsec);
    return S_ISDIR(status->st_mode) ? 0 : (long)status->st_size;
}

static long list(DIR *stream) {
    if (!stream)
        return -1;
    long sum = 0;
    for (struct dirent *entry; (entry = readdir(stream));)
        sum += digest(entry->d_name, (long)strlen(entry->d_name)) + entry->d_type;
    return closedir(stream) ? -1 : sum;
}

static long below_top(const char *path) {
    return path ? digest(path + top_length, (long)strlen(path + top_length)) : -1;
}

static void open_slot(void) {
    static const int extras[] = {O_CREAT, O_CREAT,  O_CREAT,    O_EXCL,
                                 O_TRUNC, O_APPEND, O_NOFOLLOW, O_CLOEXEC};
    int flags = (int)random_below(3) | O_NONBLOCK;
    for (size_t i = 0; i < sizeof extras / sizeof *extras; i++)
        flags |= random_below(4) ? 0 : extras[i];
    SHOW(close(given.fd));
    SHOW(openat(given.other_at, given.name, flags, given.mode));
}

static void change_names(void) {
    switch (random_below(12)) {
    case 0:
        SHOW(mkdirat(given.at, given.name, given.mode));
        break;
    case 1:
        SHOW(symlinkat(given.other_name, given.at, given.name));
        break;
    case 2:
        SHOW(linkat(given.at, given.name, given.other_at, given.other_name,
                    given.follow ? AT_SYMLINK_FOLLOW : 0));
        break;
    case 3:
        SHOW(renameat(given.at, given.name, given.other_at, given.other_name));
        break;
    case 4:
        SHOW(mkfifoat(given.at, given.name, given.mode));
        break;
    case 5:
        SHOW(given.follow ? chdir(given.name) : fchdir(given.fd));
        break;
    case 6:
        SHOW(fchdir(TOP) + umask(PICK(int, 0, 022, 077)));
        break;
    case 7:
        SHOW(remove(given.name));
        break;
    default:
        SHOW(unlinkat(given.at, given.name, random_below(3) ? 0 : AT_REMOVEDIR));
    }
}

static void use_name(void) {
    static char path[PATH_MAX];
    struct stat status;
    struct timespec times[] = {{0, UTIME_OMIT}, {(time_t)given.size, given.offset}};
    switch (random_below(9)) {
    case 0:
        SHOW(faccessat(given.at, given.name, (int)given.size % 8, 0));
        break;
    case 1: /* The top must stay usable. */
        SHOW(fchmodat(given.at, given.name, given.mode | 0700, 0));
        break;
    case 2:
        SHOW(utimensat(given.at, given.name, times, given.follow));
        break;
    case 3:
        SHOW(truncate(given.name, given.offset));
        break;
    case 4:
        SHOW(digest(path, readlinkat(given.at, *given.name ? given.name : "a", path, 100)));
        break;
    case 5:
        SHOW(below_top(given.follow ? realpath(given.name, path) : getcwd(path, sizeof path)));
        break;
    case 6:
        SHOW(list(opendir(given.name)));
        break;
    default:
        SHOW(summary(fstatat(given.at, given.name, &status, given.follow), &status));
    }
}

static long seek(int fd, long offset, int whence) {
    struct stat status; /* What an offset means in a directory is up to the file system. */
    return fstat(fd, &status) == 0 && S_ISDIR(status.st_mode) ? 0 : lseek(fd, offset, whence);
}

static void transfer(void) {
    static char data[LARGEST];
    for (size_t i = 0; i < given.size; i++)
        data[i] = (char)random_below(256);
    switch (random_below(5)) {
    case 0:
        SHOW(write(given.fd, data, given.size));
        break;
    case 1:
        SHOW(pwrite(given.fd, data, given.size, given.offset));
        break;
    case 2:
        SHOW(digest(data, read(given.fd, data, given.size)));
        break;
    case 3:
        SHOW(digest(data, pread(given.fd, data, given.size, given.offset)));
        break;
    default:
        SHOW(seek(given.fd, given.offset, (int)random_below(3)));
    }
}

static void use_slot(void) {
    struct stat status;
    struct pollfd watch = {given.fd, POLLIN | POLLOUT, 0};
    char command[40];
    int ends[2];
    switch (random_below(12)) {
    case 0:
        SHOW(dup2(given.fd, given.other_fd));
        break;
    case 1:
        SHOW(ftruncate(given.fd, given.offset));
        break;
    case 2:
        SHOW(fcntl(given.fd, F_SETFL, O_NONBLOCK | (given.follow ? O_APPEND : 0)));
        break;
    case 3:
        SHOW(flock(given.fd, LOCK_NB | PICK(int, LOCK_SH, LOCK_EX, LOCK_UN)));
        break;
    case 4:
        SHOW(lockf(given.fd, PICK(int, F_TLOCK, F_ULOCK, F_TEST), given.offset));
        break;
    case 5:
        SHOW(poll(&watch, 1, 0) + watch.revents);
        break;
    case 6:
        SHOW(fchown(given.fd, getuid(), (gid_t)-1) + fchmod(given.fd, given.mode | 0700));
        break;
    case 7:
        if (given.fd != given.other_fd && random_below(4) == 0)
            SHOW((close(given.fd), close(given.other_fd), pipe2(ends, O_NONBLOCK)));
        break;
    case 8:
        snprintf(command, sizeof command, "printf command >&%d", given.fd);
        if (random_below(4) == 0)
            SHOW(system(command));
        break;
    default:
        SHOW(summary(fstat(given.fd, &status), &status));
    }
}

int main(int argc, char **argv) {
    static char top[PATH_MAX];
    if (argc != 3 || open(".", O_RDONLY | O_CLOEXEC) != TOP || !getcwd(top, sizeof top))
        return 2;
    top_length = strlen(top);
    random_state = atoi(argv[1]);
    signal(SIGPIPE, SIG_IGN);
    close(2); /* The shell's complaints would be of no interest. */
    open("/dev/null", O_WRONLY);
    umask(022);
    for (int steps = atoi(argv[2]); steps; steps--) {
        draw();
        printf("%d '%s' '%s' %d: ", steps, given.name, given.other_name, given.fd);
        PICK(__typeof__(&draw), open_slot, open_slot, change_names, use_name, use_slot, transfer,
             transfer)
        ();
    }
    return 0;
}
