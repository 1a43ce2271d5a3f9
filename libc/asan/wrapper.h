/* The C library is not compiled with checks. So the linker sends calls of its common functions,
 * its own calls too, through wrappers. mk/asan.mk finds their names by this macro. */
#ifndef SEMIHOST_WRAPPER_H
#define SEMIHOST_WRAPPER_H

#include "libc/asan/shadow.h"

#define REAL(name) __typeof__(name) __real_##name

/* The body follows. A test that wraps the same function for a mock keeps its own wrapper. */
#define WRAPPER(type, name, ...)                                                                   \
    type __wrap_##name(__VA_ARGS__);                                                               \
    type __real_##name(__VA_ARGS__);                                                               \
    OVERRIDABLE type __wrap_##name(__VA_ARGS__)

#define READS(start, size) __semihost_check_access((uintptr_t)(start), size, READ, CALLER)
#define WRITES(start, size) __semihost_check_access((uintptr_t)(start), size, WRITE, CALLER)

#endif
