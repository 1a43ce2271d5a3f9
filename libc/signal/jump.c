/* The mask's part in sigsetjmp and siglongjmp. */
#include <setjmp.h>

#include "libc/signal/signals.h"

struct __semihost_jump *__semihost_save_mask(sigjmp_buf buffer, int with_mask) {
    buffer->__has_mask = with_mask;
    if (with_mask)
        sigprocmask(SIG_BLOCK, NULL, &buffer->__mask);
    return buffer;
}

OVERRIDABLE void siglongjmp(sigjmp_buf buffer, int value) {
    if (buffer->__has_mask)
        sigprocmask(SIG_SETMASK, &buffer->__mask, NULL);
    longjmp(buffer->__registers, value);
}
