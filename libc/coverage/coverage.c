/* Writes .gcda files, for a toolchain whose libgcov can only turn the counters into bytes. */
#include <fcntl.h>
#include <stdio.h>
#include <string.h>
#include <unistd.h>

#include "libc/coverage/gcda.h"
#include "libc/coverage/lock.h"
#include "libc/exit/atexit.h"
#include "protocol/memory.h"
#include "syscalls/call.h"

struct gcov_info;
void __gcov_info_to_gcda(const struct gcov_info *info, void (*name)(const char *, void *),
                         void (*bytes)(const void *, unsigned, void *),
                         void *(*allocate)(unsigned, void *), void *context);
void __wrap___gcov_init(const struct gcov_info *info);
void __wrap___gcov_exit(void);
void __wrap___gcov_dump(void);
void __wrap___gcov_reset(void);

/* Objects built with -fprofile-info-section are listed here instead of calling __gcov_init. */
extern const struct gcov_info *const __gcov_info_start[] __attribute__((weak));
extern const struct gcov_info *const __gcov_info_end[] __attribute__((weak));

static struct object {
    struct object *next;
    const struct gcov_info *info;
    struct gcda at_reset;
} * objects;
static bool dumped;

struct snapshot {
    const char *name;
    struct gcda gcda;
};

static void take_name(const char *name, void *snapshot) {
    ((struct snapshot *)snapshot)->name = name;
}

static void take_bytes(const void *bytes, unsigned size, void *snapshot) {
    __semihost_gcda_append(&((struct snapshot *)snapshot)->gcda, bytes, size);
}

static void *allocate(unsigned size, void *snapshot) {
    (void)snapshot;
    return __semihost_allocate(size);
}

static struct snapshot snapshot_of(const struct object *object) {
    struct snapshot snapshot = {0};
    __gcov_info_to_gcda(object->info, take_name, take_bytes, allocate, &snapshot);
    return snapshot;
}

static void complain(const char *name) {
    const char *parts[] = {"profiling:", name, ": not written: ", strerror(errno), "\n"};
    for (size_t i = 0; i < sizeof parts / sizeof *parts; i++)
        _write(STDERR_FILENO, parts[i], strlen(parts[i]));
}

static bool read_file(const char *name, struct gcda *gcda) {
    int fd = _open(name, O_RDONLY);
    if (fd < 0)
        return errno == ENOENT;
    char chunk[256];
    ssize_t count;
    while ((count = _read(fd, chunk, sizeof chunk)) > 0)
        __semihost_gcda_append(gcda, chunk, count);
    return _close(fd) == 0 && count == 0;
}

static bool write_file(const char *name, const struct gcda *gcda) {
    int fd = _open(name, O_WRONLY | O_CREAT | O_TRUNC, 0666);
    if (fd < 0)
        return false;
    bool written = _write(fd, gcda->words, gcda->size) == (ssize_t)gcda->size;
    return _close(fd) == 0 && written;
}

static void dump_object(const struct object *object) {
    struct snapshot now = snapshot_of(object);
    struct gcda earlier = {0};
    __semihost_gcda_merge(&now.gcda, &object->at_reset, -1);
    __semihost_gcda_count_run(&now.gcda);
    if (now.name) {
        int lock = __semihost_lock_counts(now.name);
        bool readable = read_file(now.name, &earlier);
        __semihost_gcda_merge(&now.gcda, &earlier, 1);
        if (!readable || now.gcda.failed || !write_file(now.name, &now.gcda))
            complain(now.name);
        __semihost_unlock_counts(lock);
    }
    __semihost_release(earlier.words);
    __semihost_release(now.gcda.words);
}

/* As with libgcov's own, a dump counts once until the next reset. */
void __wrap___gcov_dump(void) {
    for (struct object *object = dumped ? NULL : objects; object; object = object->next)
        dump_object(object);
    dumped = true;
}

void __wrap___gcov_exit(void) {
    __wrap___gcov_dump();
}

void __wrap___gcov_reset(void) {
    for (struct object *object = objects; object; object = object->next) {
        __semihost_release(object->at_reset.words);
        object->at_reset = snapshot_of(object).gcda;
    }
    dumped = false;
}

void __wrap___gcov_init(const struct gcov_info *info) {
    struct object *object = __semihost_allocate(sizeof *object);
    if (!object) {
        complain("coverage");
        return;
    }
    object->info = info;
    object->next = objects;
    objects = object;
}

static void add_listed_objects(void) {
    for (const struct gcov_info *const *info = __gcov_info_start; info != __gcov_info_end; info++)
        __wrap___gcov_init(*info);
}

/* First and last, ahead of the priorities that a program may use. */
__attribute__((section(".init_array.00099"),
               used)) static void (*const first)(void) = add_listed_objects;
__attribute__((section(".fini_array.00099"),
               used)) static void (*const last)(void) = __wrap___gcov_exit;
