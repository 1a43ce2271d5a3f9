/* newlib's may lack the macros on Arm, and its functions fail where there is no FPU. The ones here
 * have other names for the linker, since a -lm on the command line is searched before our library.
 */
#include <sys/features.h>

#if !__SEMIHOST_DECLARE_ALL || defined(__semihost_lean__) || defined(__riscv_flen)
#include_next <fenv.h>
#elif !defined(SEMIHOST_FENV_H)
#define SEMIHOST_FENV_H

#include <sys/cdefs.h>

/* These are the bits of Arm's FPSCR. Without an FPU, any numbers would do. */
#define FE_INVALID 0x01
#define FE_DIVBYZERO 0x02
#define FE_OVERFLOW 0x04
#define FE_UNDERFLOW 0x08
#define FE_INEXACT 0x10
#define FE_ALL_EXCEPT 0x1f

#define FE_TONEAREST 0
#define FE_UPWARD 0x400000
#define FE_DOWNWARD 0x800000
#define FE_TOWARDZERO 0xc00000

#define FE_DFL_ENV ((const fenv_t *)-1)

typedef unsigned int fenv_t, fexcept_t;

__BEGIN_DECLS
int feclearexcept(int) __asm__("__semihost_feclearexcept");
int fegetexceptflag(fexcept_t *, int) __asm__("__semihost_fegetexceptflag");
int feraiseexcept(int) __asm__("__semihost_feraiseexcept");
int fesetexceptflag(const fexcept_t *, int) __asm__("__semihost_fesetexceptflag");
int fetestexcept(int) __asm__("__semihost_fetestexcept");
int fegetround(void) __asm__("__semihost_fegetround");
int fesetround(int) __asm__("__semihost_fesetround");
int fegetenv(fenv_t *) __asm__("__semihost_fegetenv");
int feholdexcept(fenv_t *) __asm__("__semihost_feholdexcept");
int fesetenv(const fenv_t *) __asm__("__semihost_fesetenv");
int feupdateenv(const fenv_t *) __asm__("__semihost_feupdateenv");
__END_DECLS

#endif
