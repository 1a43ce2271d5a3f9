/* newlib lacks the macros of C11. */
#include_next <complex.h>

#include <sys/features.h>

#if __SEMIHOST_DECLARE_ALL && __ISO_C_VISIBLE >= 2011 && !defined(__cplusplus) && !defined(CMPLX)
#define CMPLX(real, imaginary) __builtin_complex((double)(real), (double)(imaginary))
#define CMPLXF(real, imaginary) __builtin_complex((float)(real), (float)(imaginary))
#define CMPLXL(real, imaginary) __builtin_complex((long double)(real), (long double)(imaginary))
#endif
