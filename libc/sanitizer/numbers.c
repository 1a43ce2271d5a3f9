/* The handlers for arithmetic and for values. */
#include "libc/sanitizer/sanitizer.h"

struct one_type {
    struct location where;
    const struct type *type;
};

struct two_types {
    struct location where;
    const struct type *first, *second;
};

static void overflow(struct one_type *data, value left, const char *sign, value right) {
    __semihost_runtime_error(&data->where,
                             "%s integer overflow: %v %s %v cannot be represented in type %t",
                             data->type->info & INFO_SIGNED ? "signed" : "unsigned", data->type,
                             left, sign, data->type, right, data->type);
}

HANDLER(add_overflow, (struct one_type * data, value left, value right), (data, left, right)) {
    overflow(data, left, "+", right);
}

HANDLER(sub_overflow, (struct one_type * data, value left, value right), (data, left, right)) {
    overflow(data, left, "-", right);
}

HANDLER(mul_overflow, (struct one_type * data, value left, value right), (data, left, right)) {
    overflow(data, left, "*", right);
}

HANDLER(negate_overflow, (struct one_type * data, value number), (data, number)) {
    __semihost_runtime_error(&data->where,
                             "negation of %v cannot be represented in type %t; "
                             "cast to an unsigned type to negate this value to itself",
                             data->type, number, data->type);
}

HANDLER(divrem_overflow, (struct one_type * data, value left, value right), (data, left, right)) {
    if (data->type->kind == KIND_INTEGER && __semihost_integer_of(data->type, right) == -1)
        __semihost_runtime_error(&data->where,
                                 "division of %v by -1 cannot be represented in type %t",
                                 data->type, left, data->type);
    else
        __semihost_runtime_error(&data->where, "division by zero");
}

static bool is_negative(const struct type *type, value number) {
    return (type->info & INFO_SIGNED) && __semihost_integer_of(type, number) < 0;
}

HANDLER(shift_out_of_bounds, (struct two_types * data, value left, value right),
        (data, left, right)) {
    struct location *where = &data->where;
    size_t bits = bits_of(data->first);
    if (is_negative(data->second, right))
        __semihost_runtime_error(where, "shift exponent %v is negative", data->second, right);
    else if ((unsigned_widest)__semihost_integer_of(data->second, right) >= bits)
        __semihost_runtime_error(where, "shift exponent %v is too large for %d-bit type %t",
                                 data->second, right, bits, data->first);
    else if (is_negative(data->first, left))
        __semihost_runtime_error(where, "left shift of negative value %v", data->first, left);
    else
        __semihost_runtime_error(where,
                                 "left shift of %v by %v places cannot be represented in type %t",
                                 data->first, left, data->second, right, data->first);
}

HANDLER(out_of_bounds, (struct two_types * data, value index), (data, index)) {
    __semihost_runtime_error(&data->where, "index %v out of bounds for type %t", data->second,
                             index, data->first);
}

HANDLER(vla_bound_not_positive, (struct one_type * data, value bound), (data, bound)) {
    __semihost_runtime_error(&data->where,
                             "variable length array bound evaluates to non-positive value %v",
                             data->type, bound);
}

HANDLER(float_cast_overflow, (struct two_types * data, value number), (data, number)) {
    __semihost_runtime_error(&data->where,
                             "%v is outside the range of representable values of type %t",
                             data->first, number, data->second);
}

HANDLER(load_invalid_value, (struct one_type * data, value number), (data, number)) {
    __semihost_runtime_error(&data->where,
                             "load of value %v, which is not a valid value for type %t", data->type,
                             number, data->type);
}

struct builtin {
    struct location where;
    unsigned char counts_leading_zeros;
};

HANDLER(invalid_builtin, (struct builtin * data), (data)) {
    __semihost_runtime_error(&data->where, "passing zero to %s, which is not a valid argument",
                             data->counts_leading_zeros ? "clz()" : "ctz()");
}
