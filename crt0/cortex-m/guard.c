/* The guard of a thread's stack. Armv8-M needs none, since each thread has its own MSPLIM. */
#include "crt0/cortex-m/registers.h"
#include "libc/schedule/machine.h"

#define MPU_CTRL (MPU_TYPE + 4)
#define MPU_RBAR (MPU_TYPE + 12)
#define MPU_RASR (MPU_TYPE + 16)

const char __semihost_has_guard = 1;

/* Without it, the MPU is the program's own business. */
void __semihost_protect(void) __attribute__((weak));

void __semihost_set_guard(uintptr_t start, size_t size) {
    enum { LAST_REGION = 0x10 | 7, ENABLE = 1, READ_ONLY = 6 << 24 | 3 << 16 };
    if (__ARM_ARCH >= 8 || !__semihost_protect || !(REGISTER(MPU_CTRL) & ENABLE))
        return;
    REGISTER(MPU_RBAR) = start | LAST_REGION;
    REGISTER(MPU_RASR) = size ? READ_ONLY | (__builtin_ctz(size) - 1) << 1 | ENABLE : 0;
    __asm__ volatile("dsb\n\tisb" ::: "memory");
}
