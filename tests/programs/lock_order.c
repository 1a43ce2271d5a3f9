/* Has every lock that newlib and the library take, and fails if ours is not always the outer one.
 */
#include <semihost.h>
#include <stdio.h>
#include <stdlib.h>
#include <sys/lock.h>
#include <time.h>
#include <unistd.h>

enum { OURS_CAME_SECOND = 10, UNBALANCED, TOO_FEW_KINDS };

static int ours, theirs;
static unsigned kinds;

void semihost_lock(void) {
    if (theirs && !ours)
        _exit(OURS_CAME_SECOND);
    ours++;
}

void semihost_unlock(void) {
    ours--;
}

static void take(unsigned kind) {
    if (!ours)
        _exit(OURS_CAME_SECOND);
    theirs++;
    kinds |= kind;
}

/* NOLINTBEGIN(misc-unused-parameters) */
#define HOOKS(name, kind, ...)                                                                     \
    void __##name##_lock(__VA_ARGS__) {                                                            \
        take(kind);                                                                                \
    }                                                                                              \
    void __##name##_unlock(__VA_ARGS__) {                                                          \
        theirs--;                                                                                  \
    }
HOOKS(malloc, 1, struct _reent *reent)
HOOKS(env, 2, struct _reent *reent)
HOOKS(tz, 4, void)

#ifdef _RETARGETABLE_LOCKING
enum { ALL_KINDS = 15 };

/* In place of newlib's own, which are all in one object. */
struct __lock {
    char unused;
} __lock___sinit_recursive_mutex, __lock___sfp_recursive_mutex, __lock___atexit_recursive_mutex,
    __lock___at_quick_exit_mutex, __lock___malloc_recursive_mutex, __lock___env_recursive_mutex,
    __lock___tz_mutex, __lock___dd_hash_mutex, __lock___arc4random_mutex;

#define RETARGET(suffix)                                                                           \
    void __retarget_lock_init##suffix(_LOCK_T *lock) {}                                            \
    void __retarget_lock_close##suffix(_LOCK_T lock) {}                                            \
    void __retarget_lock_acquire##suffix(_LOCK_T lock) {                                           \
        take(8);                                                                                   \
    }                                                                                              \
    void __retarget_lock_release##suffix(_LOCK_T lock) {                                           \
        theirs--;                                                                                  \
    }
RETARGET()
RETARGET(_recursive)
#else
enum { ALL_KINDS = 7 };
#endif
/* NOLINTEND(misc-unused-parameters) */

static void *volatile block;

int main(void) {
    FILE *file = fopen("f", "w+");
    fputs("held in a borrowed buffer", file);
    while ((block = malloc(1 << 20)) ||
           (block = malloc(1 << 12))) { /* Until the buffer has been recalled. */
    }
    flockfile(file);
    putc('\n', file);
    funlockfile(file);
    fclose(file);
    setenv("TZ", "UTC0", 1);
    localtime(&(time_t){getenv("HOME") != NULL});
    puts("done");
    return ours || theirs ? UNBALANCED : kinds != ALL_KINDS ? TOO_FEW_KINDS : 0;
}
