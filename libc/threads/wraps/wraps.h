/* What a program gets only once it can start a thread. specs/threads links it again then, with all
 * of this folder, and wraps each function that has a wrapper here and is in the program. */
#ifndef SEMIHOST_WRAPS_H
#define SEMIHOST_WRAPS_H

#include "libc/threads/threads.h"

/* The body follows. A function may have a wrapper already, for nano or a sanitizer. This one takes
 * its place, and so calls it by its second name. A program's own wrapper, as for a mock, wins. */
#define WRAPPER(type, name, ...)                                                                   \
    type __wrap_##name(__VA_ARGS__);                                                               \
    type __real_##name(__VA_ARGS__) __attribute__((weak));                                         \
    type __semihost_wrapped_##name(__VA_ARGS__) __attribute__((weak));                             \
    OVERRIDABLE type __wrap_##name(__VA_ARGS__)
#define NEXT(name) (__semihost_wrapped_##name ? __semihost_wrapped_##name : __real_##name)

#endif
