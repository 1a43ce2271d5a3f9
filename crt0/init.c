/* What crti.o and crtbegin.o would bring, for start-up code that calls __libc_init_array. */
#include "syscalls/hooks.h"

OVERRIDABLE void *__dso_handle;

OVERRIDABLE void _init(void) {}

OVERRIDABLE void _fini(void) {}
