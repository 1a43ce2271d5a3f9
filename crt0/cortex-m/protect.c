/* Makes a stack overflow fault, and on the default boards a write through a null pointer. */
#include "crt0/cortex-m/registers.h"

struct mpu {
    uint32_t type, control, number, base, attributes;
};

enum { MPU_ENABLE = 1, MPU_DEFAULT_MAP = 4, TYPE_REGIONS = 0xff00 };

/* From the linker script. The guard is the read-only memory below the stack. */
extern char __semihost_vector_table[], __semihost_stack_floor[];
extern char __semihost_guard_start[], __semihost_guard_region[];

void __semihost_protect(void);

#if __ARM_ARCH >= 8
/* MSPLIM guards the stack, so the MPU is wanted only by the boards that have RAM at address 0. */
extern char __semihost_read_only_code[] __attribute__((weak));
#define WANTS_MPU() (__semihost_read_only_code != 0)
enum { ANY_READ = 3 << 1, ANY_WRITE = 1 << 1, LIMIT_ENABLE = 1, MAIR0 = 0xe000edc0 };

static void set_regions(volatile struct mpu *mpu) {
    REGISTER(MAIR0) = 0x04ff; /* 0 is normal memory, 1 is device memory. */
    static const uint32_t regions[][2] = {
        {0x00000000 | ANY_READ, 0x1fffffe0 | LIMIT_ENABLE},
        {0x20000000 | ANY_WRITE, 0x3fffffe0 | LIMIT_ENABLE},
        {0x40000000 | ANY_WRITE, 0x5fffffe0 | LIMIT_ENABLE | 1 << 1},
        {0x60000000 | ANY_WRITE, 0x9fffffe0 | LIMIT_ENABLE},
    };
    for (unsigned i = 0; i < sizeof regions / sizeof *regions; i++) {
        mpu->number = i;
        mpu->base = regions[i][0];
        mpu->attributes = regions[i][1];
    }
}
#else
#define WANTS_MPU() 1
enum {
    SELECT = 0x10,
    ENABLE = 1,
    ALL_4_GIB = 31 << 1,
    NORMAL = 3 << 16,
    DEVICE = 1 << 16 | 1 << 28,
    ANY_WRITE = 3 << 24,
    ANY_READ = 6 << 24,
    DEVICE_EIGHTHS = 0xe4,
};

/* The first two repeat the default memory map, which unprivileged code could not use otherwise. */
static void set_regions(volatile struct mpu *mpu) {
    mpu->base = SELECT | 0;
    mpu->attributes = ENABLE | ALL_4_GIB | ANY_WRITE | NORMAL | DEVICE_EIGHTHS << 8;
    mpu->base = SELECT | 1;
    mpu->attributes = ENABLE | ALL_4_GIB | ANY_WRITE | DEVICE | (DEVICE_EIGHTHS ^ 0xff) << 8;
    mpu->base = (uintptr_t)__semihost_guard_start + (SELECT | 2);
    mpu->attributes = (uintptr_t)__semihost_guard_region + (ANY_READ | NORMAL);
}
#endif

void __semihost_protect(void) {
    volatile struct mpu *mpu = (volatile struct mpu *)MPU_TYPE;
    __asm__("" : "+r"(mpu)); /* Short offsets from one register take the least code. */
    /* A boot loader or a debugger may have left another table in force. */
    REGISTER((uintptr_t)mpu + VTOR - MPU_TYPE) = (uintptr_t)__semihost_vector_table;
#if __ARM_ARCH >= 8
    __asm__ volatile("msr msplim, %0" : : "r"(__semihost_stack_floor));
#endif
    if (!WANTS_MPU() || !(mpu->type & TYPE_REGIONS))
        return;
    set_regions(mpu);
    mpu->control = MPU_ENABLE | MPU_DEFAULT_MAP;
    __asm__ volatile("dsb\n\tisb" ::: "memory");
}
