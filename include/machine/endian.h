/* newlib names every byte order, as BSD does, and nearly every header includes this one. But much
 * code takes `#ifdef _BIG_ENDIAN` to mean that the core is so. Without that macro, BSD's test
 * `#if _BYTE_ORDER == _BIG_ENDIAN` still has the right result.
 *
 * There is no guard, since <stdio.h> takes BIG_ENDIAN away again. */
#include <sys/features.h>

#include_next <machine/endian.h>

#if __SEMIHOST_ADDS && __BYTE_ORDER__ == __ORDER_LITTLE_ENDIAN__
#undef _BIG_ENDIAN
#undef _PDP_ENDIAN

#if !defined(SEMIHOST_MACHINE_ENDIAN_H) && !defined(__ASSEMBLER__)
#define SEMIHOST_MACHINE_ENDIAN_H
enum { _BIG_ENDIAN = 4321, _PDP_ENDIAN = 3412 }; /* For that test outside the preprocessor. */
#endif

#if __BSD_VISIBLE
#undef BIG_ENDIAN
#undef PDP_ENDIAN
#define BIG_ENDIAN 4321
#define PDP_ENDIAN 3412
#endif
#endif
