/* On the default board, makes the code read-only, and the megabytes on each side of it fault. */
#include <stdbool.h>

#include "crt0/arm/coprocessor.h"

enum { MEGABYTE_LOG2 = 20, MEGABYTES = 4096 };
enum {
    CONTROL_ENABLE = 1,
    CONTROL_ROM_PROTECTION = 1 << 9,
    CONTROL_NEW_TABLES = 1 << 23,
    CONTROL_HIGH_VECTORS = 1 << 13
};

/* GCC gives Armv8-R the multilib for any Armv7. */
#if __ARM_ARCH >= 7 && __ARM_ARCH_PROFILE != 'A'
#define MAY_BE_V8_R 1
#else
#define MAY_BE_V8_R 0
#endif

extern const uint32_t __semihost_vectors[];
extern char __semihost_guard_start[], __heap_end[];

void __semihost_copy_vectors(uintptr_t address, const uint32_t *table);
/* False if it has done nothing, and so has not put the vectors in place either. */
bool __semihost_protect(void);

static void enable_mmu(void) {
    enum { SECTION = 2, NORMAL = 0xc, WRITABLE = 0xc00, CLIENT = 1, HIGH_VECTOR_OFFSET = 0xf0000 };
    static uint32_t table[MEGABYTES] __attribute__((aligned(sizeof(uint32_t[MEGABYTES]))));
    uint32_t control = __semihost_read_control() | CONTROL_ENABLE;
    /* Before Armv7, an entry has one more bit set, and read-only is a meaning given to "none". */
    uint32_t section = control & CONTROL_NEW_TABLES ? SECTION : SECTION | 0x10;
    uint32_t read_only = control & CONTROL_NEW_TABLES ? 0x8c00 : 0;
    if (!read_only)
        control |= CONTROL_ROM_PROTECTION;
    uint32_t guard = (uintptr_t)__semihost_guard_start >> MEGABYTE_LOG2;
    for (uint32_t i = 1; i < MEGABYTES; i++)
        table[i] = i << MEGABYTE_LOG2 | section | (i < guard ? read_only : WRITABLE) |
                   (i << MEGABYTE_LOG2 < (uintptr_t)__heap_end ? NORMAL : 0);
    table[guard] = 0;
#if __ARM_ARCH_PROFILE != 'A'
    __semihost_copy_vectors(HIGH_VECTOR_OFFSET, __semihost_vectors);
    table[MEGABYTES - 1] = section | read_only | NORMAL;
    control |= CONTROL_HIGH_VECTORS;
#endif
    __semihost_write_table_base((uintptr_t)table);
    __semihost_write_domains(CLIENT);
    __semihost_write_control(control);
}

static void set_region(uint32_t number, uint32_t base, uint32_t log2, uint32_t access) {
    enum { NORMAL = 1 << 3, REGION_ENABLE = 1 };
    __semihost_write_region_number(number);
    __semihost_write_region_base(base);
    __semihost_write_region_access(access << 8 | NORMAL);
    __semihost_write_region_size((log2 - 1) << 1 | REGION_ENABLE);
}

static void set_regions(void) {
    enum { ANY_WRITE = 3, ANY_READ = 6, CODE_END_LOG2 = 24 };
    set_region(0, 0, 32, ANY_WRITE);
    set_region(1, 0, CODE_END_LOG2, ANY_READ);
    set_region(2, (uintptr_t)__semihost_guard_start, MEGABYTE_LOG2, ANY_READ);
}

/* Armv8-R's regions may not overlap. The first has the code and the guard, and the second the rest.
 */
static void set_v8_regions(void) {
    enum { ANY_WRITE = 1 << 1, ANY_READ = 3 << 1, NORMAL = 0xff, LAST_BLOCK = -64, ENABLE = 1 };
    uint32_t ram = (uintptr_t)__semihost_guard_start + (1 << MEGABYTE_LOG2);
    __semihost_write_memory_attributes(NORMAL);
    for (uint32_t i = 0; i < 2; i++) {
        __semihost_write_v8_region_number(i);
        __semihost_write_v8_region_base(i ? ram | ANY_WRITE : ANY_READ);
        __semihost_write_v8_region_limit((i ? 0 : ram) + LAST_BLOCK + ENABLE);
    }
}

static void enable_mpu(void) {
    enum { MPU_KIND = 0xf0, V8_MPU = 0x40 };
    __semihost_copy_vectors(0, __semihost_vectors);
    if (MAY_BE_V8_R && (__semihost_read_mmfr0() & MPU_KIND) == V8_MPU)
        set_v8_regions();
    else
        set_regions();
    __semihost_write_control((__semihost_read_control() | CONTROL_ENABLE) & ~CONTROL_HIGH_VECTORS);
}

bool __semihost_protect(void) {
    enum { ID_SCHEME = 0xf0000, HAS_MMU = 0xf, FAMILY = 0xff00, ARM94X = 0x9400 };
    uint32_t id = __semihost_read_midr();
    if ((uintptr_t)__semihost_vectors >> MEGABYTE_LOG2 != 1)
        return false; /* The image has been moved, to a machine that we know nothing of. */
    if ((id & ID_SCHEME) == ID_SCHEME && !(__semihost_read_mmfr0() & HAS_MMU))
        enable_mpu();
    else if ((id & FAMILY) == ARM94X) /* Its MPU is of an older kind, and is left off. */
        __semihost_copy_vectors(0, __semihost_vectors);
    else
        enable_mmu();
    return true;
}
