/* The run-time side of -fsanitize=undefined. The compiler makes the checks, and calls a handler
 * with a description of the one that has failed. The layouts here are the compiler's. */
#ifndef SEMIHOST_SANITIZER_H
#define SEMIHOST_SANITIZER_H

#include "libc/sanitizer/line.h"

struct location {
    const char *file;
    uint32_t line, column;
};

enum { KIND_INTEGER = 0, INFO_SIGNED = 1 };
struct type {
    uint16_t kind;
    uint16_t info; /* For an integer, twice the logarithm of its bits, and INFO_SIGNED. */
    char name[];   /* In quotes. */
};

/* The value itself if it fits, and otherwise its address. */
typedef uintptr_t value;

static inline unsigned bits_of(const struct type *type) {
    return 1U << (type->info >> 1);
}

/* report.c */
widest __semihost_integer_of(const struct type *type, value number);
/* One line on standard error, the first time that a place fails. In `format`, %s takes a string, %t
 * a type, %v a type and then a value, %d a size_t and %p an address. */
void __semihost_runtime_error(struct location *where, const char *format, ...);
_Noreturn void __semihost_stop_at_error(void);
void __ubsan_on_report(void);

/* Defines a handler, and its twin for -fno-sanitize-recover. The body follows. */
#define HANDLER(name, parameters, arguments)                                                       \
    void __ubsan_handle_##name parameters;                                                         \
    _Noreturn void __ubsan_handle_##name##_abort parameters;                                       \
    OVERRIDABLE void __ubsan_handle_##name##_abort parameters {                                    \
        __ubsan_handle_##name arguments;                                                           \
        __semihost_stop_at_error();                                                                \
    }                                                                                              \
    OVERRIDABLE void __ubsan_handle_##name parameters

#endif
