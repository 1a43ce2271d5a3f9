/* usage: served WHAT [ARG]. Things that only a second process can judge. */
#define _GNU_SOURCE
#include <dirent.h>
#include <fcntl.h>
#include <poll.h>
#include <stdlib.h>
#include <string.h>
#include <sys/file.h>
#include <sys/mman.h>
#include <sys/stat.h>
#include <unistd.h>

#include "../parity/put.h"
#include "check.h"

static const char *argument;

static void append(void) {
    static char line[6000]; /* Longer than a pipe keeps whole. */
    int fd = open("log", O_WRONLY | O_CREAT | O_APPEND, 0644);
    memset(line, argument[0], sizeof line - 1);
    line[sizeof line - 1] = '\n';
    for (int i = 0; i < 200; i++) {
        size_t size = i % 10 ? 10 : sizeof line;
        CHECK(write(fd, line + sizeof line - size, size) == (ssize_t)size);
    }
}

static void compete(void) {
    char name[16];
    for (int i = 0; i < 300; i++) {
        sprintf(name, "%d", i);
        int fd = open(name, O_WRONLY | O_CREAT | O_EXCL, 0644);
        CHECK(fd < 0 ? errno == EEXIST : puts(name) >= 0 && close(fd) == 0);
    }
}

static void count_under_lock(void) {
    int fd = open("counter", O_RDWR | O_CREAT, 0644);
    for (int i = 0; i < 100; i++) {
        int32_t count = 0;
        CHECK(argument[0] == 'f' ? flock(fd, LOCK_EX) == 0 : lockf(fd, F_LOCK, 0) == 0);
        CHECK(pread(fd, &count, sizeof count, 0) >= 0);
        count++;
        CHECK(pwrite(fd, &count, sizeof count, 0) == sizeof count);
        CHECK(argument[0] == 'f' ? flock(fd, LOCK_UN) == 0 : lockf(fd, F_ULOCK, 0) == 0);
    }
}

/* The report goes to a file, since the streams are what is being tried. */
static void streams(void) {
    FILE *report = fopen("report", "w");
    char text[8] = "";
    struct stat status;
#define NOTE(call)                                                                                 \
    (errno = 0, result = (long)(call),                                                             \
     fprintf(report, "%s = %ld %s\n", #call, result, result < 0 ? errno_name() : ""))
    long result;
    for (int fd = 0; fd < 3; fd++) {
        NOTE(fstat(fd, &status) ? -1 : (long)(status.st_mode & S_IFMT));
        NOTE(fd ? write(fd, "0123456789", 10) : read(fd, text, 3) + text[0]);
        NOTE(lseek(fd, -2, SEEK_CUR));
        NOTE(fd ? write(fd, "x", 1) : pread(fd, text, 1, 0) + text[0]);
        NOTE(fcntl(fd, F_GETFL) < 0 ? -1 : !!(fcntl(fd, F_GETFL) & O_APPEND));
        NOTE(fsync(fd));
    }
    NOTE(getchar());
    NOTE(!!ferror(stdin));
    NOTE(ftell(stdin));
}

static void hold_and_wait(void) {
    CHECK(flock(open("held", O_RDWR | O_CREAT | O_CLOEXEC, 0644), LOCK_EX) == 0 && tmpfile());
    /* One leaves its parent and its session. Each notes its id. */
    CHECK(system("(setsid sh -c 'echo $$ >daemon.new; mv daemon.new daemon; exec sleep 600' "
                 "<&- >&- 2>&- &); until [ -f daemon ]; do sleep 0.01; done") == 0);
    if (strcmp(argument, "exit") != 0)
        system("echo $$ $PPID >command; echo ready; exec sleep 600");
}

static void wait_for_lock(void) {
    CHECK(flock(open("f", O_RDWR | O_CREAT, 0644), LOCK_EX) == 0);
    flock(open("f", O_RDWR), LOCK_EX);
}

static void doze(void) {
    CHECK(usleep(300000) == 0);
}

static void open_many(void) {
    int count = 0;
    for (int fd; (fd = open("f", O_RDWR | O_CREAT, 0644)) >= 0; count++)
        CHECK(write(fd, "x", 1) == 1);
    CHECK(errno == EMFILE);
    CHECK(close(3) == 0 && system("exit 0") == 0);
    printf("%d %s\n", count, getenv("NAME"));
}

static int stat_number(int number, struct stat *status) {
    char name[16];
    sprintf(name, "%d", number);
    return stat(name, status);
}

/* In a directory of 66,000 files, named by number. */
static void number_files(void) {
    static unsigned char seen[65536];
    struct stat status, first;
    int count = 0, entries = 0;
    for (DIR *here = opendir("."); readdir(here);)
        entries++;
    CHECK(entries == 66002 && stat_number(0, &first) == 0);
    for (int i = 0; i < 66000; i++) {
        if (stat_number(i, &status) == 0)
            CHECK(status.st_dev == first.st_dev && !seen[status.st_ino]++ && ++count);
        else
            CHECK(errno == EOVERFLOW);
    }
    CHECK(count >= 65532 && count <= 65534);
    /* A removed file's number is used again, but not while the file is open. */
    int fd = open("0", O_RDONLY);
    CHECK(close(creat("new", 0644)) == 0 && unlink("0") == 0);
    CHECK(stat("new", &status) == -1 && errno == EOVERFLOW);
    CHECK(fstat(fd, &status) == 0 && status.st_ino == first.st_ino && close(fd) == 0);
    CHECK(stat("new", &status) == 0 && status.st_ino == first.st_ino);
}

static void refuse_mappings(void) {
    int fd = open("f", O_RDWR | O_CREAT, 0644);
    CHECK(mmap(NULL, 1, PROT_WRITE, MAP_SHARED, fd, 0) == MAP_FAILED && errno == ENODEV);
    CHECK(mmap(NULL, 1, PROT_READ, MAP_PRIVATE | MAP_FIXED, fd, 0) == MAP_FAILED);
}

static void copy_argument(void) {
    FILE *file = fopen(argument, "r");
    CHECK(file != NULL);
    for (int byte; (byte = getc(file)) != EOF;)
        putchar(byte);
}

int main(int argc, char **argv) {
#define WAY(name)                                                                                  \
    { #name, name }
    static const struct {
        const char *name;
        void (*run)(void);
    } ways[] = {WAY(append),
                WAY(compete),
                WAY(count_under_lock),
                WAY(streams),
                WAY(hold_and_wait),
                WAY(wait_for_lock),
                WAY(doze),
                WAY(open_many),
                WAY(number_files),
                WAY(refuse_mappings),
                WAY(copy_argument)};
    argument = argv[argc - 1];
    for (size_t i = 0; i < sizeof ways / sizeof *ways; i++) {
        if (strcmp(argv[1], ways[i].name) == 0) {
            ways[i].run();
            return 0;
        }
    }
    return 2;
}
