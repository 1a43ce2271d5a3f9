/* mkstemp and its family. newlib's mkdtemp gives ENOSYS, and shares an object with the rest, so it
 * would replace ours in any program that used one of those. So all of them are here. */
#include <stdlib.h>
#include <string.h>

#include "syscalls/call.h"

enum { LETTERS = 6, ATTEMPTS = 62 * 62 * 62 /* As on Linux. */ };

/* Each gives what its call does, and fails with EEXIST if the name is taken. */
static int make_file(const char *name, int flags) {
    return _open(name, (flags & ~O_ACCMODE) | O_RDWR | O_CREAT | O_EXCL, 0600);
}

static int make_directory(const char *name, int flags) {
    (void)flags;
    return _mkdir(name, 0700);
}

static int make_nothing(const char *name, int flags) {
    (void)flags;
    struct stat status;
    if (_stat(name, &status) == 0)
        errno = EEXIST;
    return errno == ENOENT ? 0 : -1;
}

/* Without the host's entropy, each run jumps in the same way, but still to names that differ. */
static unsigned unpredictable(void) {
    unsigned number = 12345;
    _getentropy(&number, sizeof number);
    errno = EEXIST;
    return number;
}

/* The names need not be secret, since each is created exclusively. They start from the process id
 * so that parallel runs do not try the same ones. But in containers those ids repeat, and a run may
 * then meet all the names of an earlier one. So a name that is taken leads to a jump. */
static int make(int (*maker)(const char *, int), char *pattern, int suffix_length, int flags) {
    static unsigned serial;
    int start = (int)strlen(pattern) - LETTERS - suffix_length, saved_errno = errno;
    if (suffix_length < 0 || start < 0 || strspn(pattern + start, "X") < LETTERS)
        return (int)__semihost_result(-EINVAL);
    for (int attempt = 0; attempt < ATTEMPTS; attempt++) {
        unsigned number = (unsigned)_getpid() * 1021 + serial++;
        for (int i = start; i < start + LETTERS; i++, number /= 26)
            pattern[i] = (char)('a' + number % 26);
        int result = maker(pattern, flags);
        if (result >= 0)
            errno = saved_errno;
        if (result >= 0 || errno != EEXIST)
            return result;
        serial = serial * 1103515245 + unpredictable();
    }
    return -1;
}

OVERRIDABLE int mkstemp(char *pattern) {
    return make(make_file, pattern, 0, 0);
}

OVERRIDABLE int mkstemps(char *pattern, int suffix_length) {
    return make(make_file, pattern, suffix_length, 0);
}

OVERRIDABLE int mkostemp(char *pattern, int flags) {
    return make(make_file, pattern, 0, flags);
}

OVERRIDABLE int mkostemps(char *pattern, int suffix_length, int flags) {
    return make(make_file, pattern, suffix_length, flags);
}

OVERRIDABLE char *mkdtemp(char *pattern) {
    return make(make_directory, pattern, 0, 0) == 0 ? pattern : NULL;
}

OVERRIDABLE char *mktemp(char *pattern) {
    if (make(make_nothing, pattern, 0, 0) != 0)
        pattern[0] = 0;
    return pattern;
}

/* newlib's forms for another task's errno. Ours is always the running task's. */
#pragma GCC diagnostic ignored "-Wunused-parameter"
#pragma GCC diagnostic ignored "-Wdeprecated-declarations"
/* NOLINTBEGIN(misc-unused-parameters) */

OVERRIDABLE int _mkstemp_r(struct _reent *reent, char *pattern) {
    return mkstemp(pattern);
}

OVERRIDABLE int _mkstemps_r(struct _reent *reent, char *pattern, int suffix_length) {
    return mkstemps(pattern, suffix_length);
}

OVERRIDABLE int _mkostemp_r(struct _reent *reent, char *pattern, int flags) {
    return mkostemp(pattern, flags);
}

OVERRIDABLE int _mkostemps_r(struct _reent *reent, char *pattern, int suffix_length, int flags) {
    return mkostemps(pattern, suffix_length, flags);
}

OVERRIDABLE char *_mkdtemp_r(struct _reent *reent, char *pattern) {
    return mkdtemp(pattern);
}

OVERRIDABLE char *_mktemp_r(struct _reent *reent, char *pattern) {
    return mktemp(pattern);
}
/* NOLINTEND(misc-unused-parameters) */
