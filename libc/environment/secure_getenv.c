#include <stdlib.h>

#include "syscalls/hooks.h"

/* No program here is set-user-ID. */
OVERRIDABLE char *secure_getenv(const char *name) {
    return getenv(name);
}
