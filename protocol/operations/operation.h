/* What the typed operations share. */
#ifndef SEMIHOST_OPERATION_H
#define SEMIHOST_OPERATION_H

#include <semihost.h>

#include "protocol/operations/link.h"

/* Calls with a parameter block, whose fields are as wide as a register. The operation comes last so
 * that a typed function can leave its arguments where they are. */
intptr_t __semihost_call3(uintptr_t first, uintptr_t second, uintptr_t third, uintptr_t operation);

static inline intptr_t call1(uintptr_t operation, uintptr_t first) {
    return __semihost_call3(first, 0, 0, operation);
}

static inline intptr_t call2(uintptr_t operation, uintptr_t first, uintptr_t second) {
    return __semihost_call3(first, second, 0, operation);
}

static inline intptr_t call3(uintptr_t operation, uintptr_t first, uintptr_t second,
                             uintptr_t third) {
    return __semihost_call3(first, second, third, operation);
}

/* A few bytes each, where the C library's take hundreds. */
size_t __semihost_strlen(const char *text);
void __semihost_copy(void *to, const void *from, size_t size);

#endif
