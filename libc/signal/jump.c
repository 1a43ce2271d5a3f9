/* The mask's part in sigsetjmp and siglongjmp. */
#include <setjmp.h>

#include "libc/signal/signals.h"

/* No signal has this bit. */
enum { HAS_MASK = 1, LAST = sizeof(sigjmp_buf) / sizeof(__semihost_jump_word) - 1 };

__semihost_jump_word *__semihost_save_mask(sigjmp_buf buffer, int with_mask) {
    sigset_t mask = 0;
    if (with_mask)
        sigprocmask(SIG_BLOCK, NULL, &mask);
    buffer[LAST] = (__semihost_jump_word)(with_mask ? mask | HAS_MASK : 0);
    return buffer;
}

OVERRIDABLE void siglongjmp(sigjmp_buf buffer, int value) {
    __semihost_prepare_jump();
    if (buffer[LAST] & HAS_MASK)
        sigprocmask(SIG_SETMASK, &(sigset_t){(sigset_t)buffer[LAST]}, NULL);
    longjmp(buffer, value);
}
