/* The library's own memory is never a leak, but this is the program's to free. */
#include "libc/asan/blocks.h"
#include "libc/asan/wrapper.h"

WRAPPER(void *, opendir, const char *name) {
    return __semihost_note_allocation(__real_opendir(name), FROM_MALLOC, CALLER);
}

WRAPPER(void *, fdopendir, int fd) {
    return __semihost_note_allocation(__real_fdopendir(fd), FROM_MALLOC, CALLER);
}
