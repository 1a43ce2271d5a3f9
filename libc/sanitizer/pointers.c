/* The handlers for pointers and for the flow of control. */
#include "libc/sanitizer/sanitizer.h"

struct access {
    struct location where;
    const struct type *type;
    unsigned char alignment_log2, kind;
};

static const char *action_of(const struct access *access) {
    static const char *const actions[] = {"load of",
                                          "store to",
                                          "reference binding to",
                                          "member access within",
                                          "member call on",
                                          "constructor call on",
                                          "downcast of",
                                          "downcast of",
                                          "upcast of",
                                          "cast to virtual base of"};
    return access->kind < sizeof actions / sizeof *actions ? actions[access->kind] : "use of";
}

HANDLER(type_mismatch_v1, (struct access * data, value address), (data, address)) {
    size_t alignment = (size_t)1 << data->alignment_log2;
    if (!address)
        __semihost_runtime_error(&data->where, "%s null pointer of type %t", action_of(data),
                                 data->type);
    else if (address % alignment)
        __semihost_runtime_error(
            &data->where, "%s misaligned address %p for type %t, which requires %d byte alignment",
            action_of(data), address, data->type, alignment);
    else
        __semihost_runtime_error(&data->where,
                                 "%s address %p with insufficient space for an object of type %t",
                                 action_of(data), address, data->type);
}

HANDLER(pointer_overflow, (struct location * where, value base, value result),
        (where, base, result)) {
    __semihost_runtime_error(where, "pointer index expression with base %p overflowed to %p", base,
                             result);
}

struct argument {
    struct location where, declared;
    int position;
};

HANDLER(nonnull_arg, (struct argument * data), (data)) {
    __semihost_runtime_error(
        &data->where, "null pointer passed as argument %d, which is declared to never be null",
        (size_t)data->position);
}

HANDLER(nonnull_return_v1, (struct location * declared, struct location *where),
        (declared, where)) {
    (void)declared;
    __semihost_runtime_error(where,
                             "null pointer returned from function declared to never return null");
}

/* C++ asks here whether an object has the type that its pointer claims. To answer would take
 * libstdc++'s internals, so every object passes. The compiler's own code uses the cache. */
OVERRIDABLE uintptr_t __ubsan_vptr_type_cache[128];

void __ubsan_handle_dynamic_type_cache_miss(void *data, void *object, void *hash);
__typeof__(__ubsan_handle_dynamic_type_cache_miss) __ubsan_handle_dynamic_type_cache_miss_abort
    __attribute__((weak, alias("__ubsan_handle_dynamic_type_cache_miss")));

OVERRIDABLE void __ubsan_handle_dynamic_type_cache_miss(void *data, void *object, void *hash) {
    (void)data, (void)object;
    enum { ENTRIES = sizeof __ubsan_vptr_type_cache / sizeof *__ubsan_vptr_type_cache };
    __ubsan_vptr_type_cache[(uintptr_t)hash % ENTRIES] = (uintptr_t)hash;
}

/* There is nowhere to go on to after these two. */

_Noreturn void __ubsan_handle_builtin_unreachable(struct location *where);
_Noreturn void __ubsan_handle_missing_return(struct location *where);

OVERRIDABLE void __ubsan_handle_builtin_unreachable(struct location *where) {
    __semihost_runtime_error(where, "execution reached an unreachable program point");
    __semihost_stop_at_error();
}

OVERRIDABLE void __ubsan_handle_missing_return(struct location *where) {
    __semihost_runtime_error(
        where, "execution reached the end of a value-returning function without returning a value");
    __semihost_stop_at_error();
}
