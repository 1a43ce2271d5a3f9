/* newlib hides the POSIX forms on bare-metal targets. */
#ifndef SEMIHOST_SETJMP_H
#define SEMIHOST_SETJMP_H

#include_next <setjmp.h>
#include <sys/features.h>

/* A program that has made do with a macro of its own keeps that. */
#if __SEMIHOST_ADDS && __POSIX_VISIBLE && !defined(sigsetjmp) && !defined(sigjmp_buf)
#include <sys/cdefs.h>

/* The mask goes in the last word, which setjmp leaves unused except on RV64 with an FPU. So the
 * type can be the same elsewhere, and a program that has its own typedef to that effect still
 * compiles. */
#if defined(__riscv_flen) && __riscv_xlen == 64
typedef _JBTYPE sigjmp_buf[_JBLEN + 1];
#else
typedef jmp_buf sigjmp_buf;
#endif

typedef __typeof__((*(jmp_buf *)0)[0] + 0) __semihost_jump_word;

__BEGIN_DECLS
__semihost_jump_word *__semihost_save_mask(sigjmp_buf, int);
void siglongjmp(sigjmp_buf, int) __attribute__((__noreturn__));
int _setjmp(jmp_buf) __attribute__((__returns_twice__));
void _longjmp(jmp_buf, int) __attribute__((__noreturn__));
__END_DECLS

/* setjmp must be called by the function that is to be returned to, so this cannot be one. */
#define sigsetjmp(buffer, with_mask) setjmp(__semihost_save_mask(buffer, with_mask))
#endif

#endif
