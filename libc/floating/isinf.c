/* The functions, unlike the macro, give 1 for minus infinity, where Linux's give -1. With RISC-V's
 * FPU they may give any positive number. They are wrapped because libm.a has them too, and a -lm on
 * the command line is searched before our library. */
#include "syscalls/hooks.h"

int __real_isinf(double value), __wrap_isinf(double value);
int __real_isinff(float value), __wrap_isinff(float value);

static int with_sign(int result, int is_negative) {
    return result <= 0 ? result : is_negative ? -1 : 1;
}

OVERRIDABLE int __wrap_isinf(double value) {
    return with_sign(__real_isinf(value), __builtin_signbit(value));
}

OVERRIDABLE int __wrap_isinff(float value) {
    return with_sign(__real_isinff(value), __builtin_signbit(value));
}
