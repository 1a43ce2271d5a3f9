/* newlib's includes <sys/select.h> before it has defined its own types. A project that uses gnulib
 * has a <sys/select.h> that needs them. So the part for BSD is held back here, and comes at the
 * end. */
#include <sys/features.h>

#if !defined(__semihost_posix__) || !__BSD_VISIBLE || defined(_SYS_TYPES_H) ||                     \
    defined(__need_inttypes)
#include_next <sys/types.h>
#else

#undef __BSD_VISIBLE
#define __BSD_VISIBLE 0
#include_next <sys/types.h>
#undef __BSD_VISIBLE
#define __BSD_VISIBLE 1

#ifndef _IN_ADDR_T_DECLARED
#define _IN_ADDR_T_DECLARED
typedef __uint32_t in_addr_t;
#endif
#ifndef _IN_PORT_T_DECLARED
#define _IN_PORT_T_DECLARED
typedef __uint16_t in_port_t;
#endif
typedef __uintptr_t u_register_t;

#include <machine/endian.h>
#include <sys/select.h>

#endif

/* Once more, in case it was <stdio.h> that included this first. */
#if defined(__semihost_posix__) && __BSD_VISIBLE && !defined(BIG_ENDIAN)
#include <machine/endian.h>
#endif
