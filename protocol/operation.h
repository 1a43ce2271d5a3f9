/* What the typed operations share. */
#ifndef SEMIHOST_OPERATION_H
#define SEMIHOST_OPERATION_H

#include <semihost.h>

#include "protocol/link.h"

/* Call with a parameter block, whose fields are as wide as a register. */
#define CALL_WITH_BLOCK(operation, ...)                                                            \
    semihost_call(operation, (uintptr_t)(uintptr_t[]){__VA_ARGS__})

size_t __semihost_strlen(const char *text);

#endif
