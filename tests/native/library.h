/* The library's functions, as the native build renames them to keep them apart from the host's. */
#include <errno.h>
#include <fcntl.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>
#include <sys/stat.h>
#include <time.h>
#include <unistd.h>

#define RENAMED(ours, like) extern __typeof__(like) target_##ours

RENAMED(_open, open);
RENAMED(_close, close);
RENAMED(_read, read);
RENAMED(_write, write);
RENAMED(_lseek, lseek);
RENAMED(_fstat, fstat);
RENAMED(_stat, stat);
RENAMED(_unlink, unlink);
RENAMED(_getpid, getpid);
RENAMED(_exit, _exit);
RENAMED(pread, pread);
RENAMED(pwrite, pwrite);
RENAMED(dup, dup);
RENAMED(ftruncate, ftruncate);
RENAMED(truncate, truncate);
RENAMED(rename, rename);
RENAMED(access, access);
RENAMED(mkdir, mkdir);
RENAMED(rmdir, rmdir);
RENAMED(getcwd, getcwd);
RENAMED(system, system);
RENAMED(getentropy, getentropy);
RENAMED(clock_gettime, clock_gettime);
RENAMED(clock_getres, clock_getres);
RENAMED(usleep, usleep);

static inline void check(int holds, const char *file, int line, const char *text) {
    if (!holds) {
        fprintf(stderr, "%s:%d: %s (errno %d)\n", file, line, text, errno);
        _exit(1);
    }
}

#define CHECK(condition) check((condition), __FILE__, __LINE__, #condition)
#define FAILS(call, error) CHECK((errno = 0, (call)) == -1 && errno == (error))
