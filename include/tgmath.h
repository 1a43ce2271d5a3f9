/* newlib's names functions that its <complex.h> does not declare, so it does not compile on Arm,
 * and on RISC-V it gives results the wrong type. Here the compiler makes the choice. */
#if defined(__cplusplus) || defined(__clang__) || defined(SEMIHOST_NO_ADDITIONS)
#include_next <tgmath.h>
#elif !defined(SEMIHOST_TGMATH_H)
#define SEMIHOST_TGMATH_H

#include <complex.h>
#include <math.h>

#undef log2

#define __semihost_sizes(name) __builtin_##name##f, __builtin_##name, __builtin_##name##l
#define __semihost_generic(name, ...) __builtin_tgmath(__semihost_sizes(name), __VA_ARGS__)
#define __semihost_either(real, complex, ...)                                                      \
    __builtin_tgmath(__semihost_sizes(real), __semihost_sizes(complex), __VA_ARGS__)

#define acos(x) __semihost_either(acos, cacos, x)
#define acosh(x) __semihost_either(acosh, cacosh, x)
#define asin(x) __semihost_either(asin, casin, x)
#define asinh(x) __semihost_either(asinh, casinh, x)
#define atan(x) __semihost_either(atan, catan, x)
#define atanh(x) __semihost_either(atanh, catanh, x)
#define cos(x) __semihost_either(cos, ccos, x)
#define cosh(x) __semihost_either(cosh, ccosh, x)
#define exp(x) __semihost_either(exp, cexp, x)
#define log(x) __semihost_either(log, clog, x)
#define sin(x) __semihost_either(sin, csin, x)
#define sinh(x) __semihost_either(sinh, csinh, x)
#define sqrt(x) __semihost_either(sqrt, csqrt, x)
#define tan(x) __semihost_either(tan, ctan, x)
#define tanh(x) __semihost_either(tanh, ctanh, x)
#define fabs(x) __semihost_either(fabs, cabs, x)
#define pow(x, y) __semihost_either(pow, cpow, x, y)

#define cbrt(x) __semihost_generic(cbrt, x)
#define ceil(x) __semihost_generic(ceil, x)
#define erf(x) __semihost_generic(erf, x)
#define erfc(x) __semihost_generic(erfc, x)
#define exp2(x) __semihost_generic(exp2, x)
#define expm1(x) __semihost_generic(expm1, x)
#define floor(x) __semihost_generic(floor, x)
#define ilogb(x) __semihost_generic(ilogb, x)
#define lgamma(x) __semihost_generic(lgamma, x)
#define llrint(x) __semihost_generic(llrint, x)
#define llround(x) __semihost_generic(llround, x)
#define log10(x) __semihost_generic(log10, x)
#define log1p(x) __semihost_generic(log1p, x)
#define log2(x) __semihost_generic(log2, x)
#define logb(x) __semihost_generic(logb, x)
#define lrint(x) __semihost_generic(lrint, x)
#define lround(x) __semihost_generic(lround, x)
#define nearbyint(x) __semihost_generic(nearbyint, x)
#define rint(x) __semihost_generic(rint, x)
#define round(x) __semihost_generic(round, x)
#define tgamma(x) __semihost_generic(tgamma, x)
#define trunc(x) __semihost_generic(trunc, x)
#define atan2(x, y) __semihost_generic(atan2, x, y)
#define copysign(x, y) __semihost_generic(copysign, x, y)
#define fdim(x, y) __semihost_generic(fdim, x, y)
#define fmax(x, y) __semihost_generic(fmax, x, y)
#define fmin(x, y) __semihost_generic(fmin, x, y)
#define fmod(x, y) __semihost_generic(fmod, x, y)
#define frexp(x, y) __semihost_generic(frexp, x, y)
#define hypot(x, y) __semihost_generic(hypot, x, y)
#define ldexp(x, y) __semihost_generic(ldexp, x, y)
#define nextafter(x, y) __semihost_generic(nextafter, x, y)
#define nexttoward(x, y) __semihost_generic(nexttoward, x, y)
#define remainder(x, y) __semihost_generic(remainder, x, y)
#define scalbln(x, y) __semihost_generic(scalbln, x, y)
#define scalbn(x, y) __semihost_generic(scalbn, x, y)
#define fma(x, y, z) __semihost_generic(fma, x, y, z)
#define remquo(x, y, z) __semihost_generic(remquo, x, y, z)

#define carg(x) __semihost_generic(carg, x)
#define cimag(x) __semihost_generic(cimag, x)
#define conj(x) __semihost_generic(conj, x)
#define cproj(x) __semihost_generic(cproj, x)
#define creal(x) __semihost_generic(creal, x)

#endif
