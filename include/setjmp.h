/* newlib hides the POSIX forms on bare-metal targets. */
#ifndef SEMIHOST_SETJMP_H
#define SEMIHOST_SETJMP_H

#include_next <setjmp.h>
#include <sys/cdefs.h>
#include <sys/features.h>

/* A program that has made do with a macro of its own keeps that. */
#if __POSIX_VISIBLE && !defined(sigsetjmp) && !defined(sigjmp_buf)
typedef struct __semihost_jump {
    jmp_buf __registers;
    unsigned long __mask;
    int __has_mask;
} sigjmp_buf[1];

__BEGIN_DECLS
struct __semihost_jump *__semihost_save_mask(sigjmp_buf, int);
void siglongjmp(sigjmp_buf, int) __attribute__((__noreturn__));
int _setjmp(jmp_buf) __attribute__((__returns_twice__));
void _longjmp(jmp_buf, int) __attribute__((__noreturn__));
__END_DECLS

/* setjmp must be called by the function that is to be returned to, so this cannot be one. */
#define sigsetjmp(buffer, with_mask) setjmp(__semihost_save_mask(buffer, with_mask)->__registers)
#endif

#endif
