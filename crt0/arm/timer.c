/* The tick and the guard of a thread's stack, on the default board. QEMU's empty machine has no
 * timer, so semihost-run uses the Integrator, which has the same RAM. specs/threads links this if
 * the program has no handler for IRQ. protect.c has set up the MMU or the MPU. */
#include "crt0/arm/coprocessor.h"
#include "crt0/arm/modes.h"
#include "libc/schedule/machine.h"

#define DEVICE(address) (*(volatile uint32_t *)(address))
enum { CORE_MODULE_ID = 0x10000000, INTEGRATOR = 0x411a3001, RAM_LOG2 = 27 };
enum { TIMER_LOAD = 0x13000000, TIMER_CONTROL = 0x13000008, COUNT_NS = 25 };
enum { IRQ_ENABLE = 0x14000008, TIMER_IRQ = 1 << 5 };
enum { MEGABYTE_LOG2 = 20, MEGABYTES = 4096, PAGE_LOG2 = 12, PAGES = 256 };
enum {
    IS_ON = 1,
    MPU_NORMAL = 1 << 3,
    MPU_WRITABLE = 3 << 8,
    V8_WRITABLE = 1 << 1,
    V8_LAST_BLOCK = -64 + 1
};

const char __semihost_has_timer = 1;

extern const char __semihost_vectors[] __attribute__((weak));
extern const char __semihost_has_own_vectors[] __attribute__((weak));
extern const char __semihost_guard_start[] __attribute__((weak));
bool __semihost_protect(void) __attribute__((weak));

/* preempt.S */
uint32_t __semihost_read_device(uintptr_t address), __semihost_read_mode(void);
uint32_t __semihost_read_table_base(void);
void __semihost_flush_tlb(void);

static enum { NO_UNIT, MMU, MPU, V8_MPU } unit;

static void find_unit(void) {
    enum { ID_SCHEME = 0xf0000, HAS_MMU = 0xf, MPU_KIND = 0xf0, V8_KIND = 0x40 };
    uint32_t features =
        (__semihost_read_midr() & ID_SCHEME) == ID_SCHEME ? __semihost_read_mmfr0() : HAS_MMU;
    if (__semihost_read_control() & IS_ON)
        unit = features & HAS_MMU ? MMU : (features & MPU_KIND) == V8_KIND ? V8_MPU : MPU;
}

static uint32_t *sections(void) {
    return (uint32_t *)(__semihost_read_table_base() & -sizeof(uint32_t[MEGABYTES]));
}

static void set_region(uint32_t number, uintptr_t start, size_t size, uint32_t access) {
    __semihost_write_region_number(number);
    __semihost_write_region_size(0);
    __semihost_write_region_base(start);
    __semihost_write_region_access(access | MPU_NORMAL);
    __semihost_write_region_size(size ? (__builtin_ctz(size) - 1) << 1 | 1 : 0);
}

static void set_v8_region(uint32_t number, uintptr_t start, uintptr_t end) {
    __semihost_write_v8_region_number(number);
    __semihost_write_v8_region_base(start | V8_WRITABLE);
    __semihost_write_v8_region_limit(end + V8_LAST_BLOCK);
}

/* This machine ignores an access to nothing, where the empty one faults. */
static void forbid_empty_space(void) {
    if (unit == MMU) {
        for (uint32_t i = 1 << (RAM_LOG2 - MEGABYTE_LOG2); i < MEGABYTES - 1; i++)
            if (i != TIMER_LOAD >> MEGABYTE_LOG2)
                sections()[i] = 0;
        __semihost_flush_tlb();
    } else if (unit == MPU) {
        set_region(3, TIMER_LOAD, 1 << PAGE_LOG2, MPU_WRITABLE);
        __semihost_write_region_number(0);
        __semihost_write_region_size((RAM_LOG2 - 1) << 1 | 1);
    } else if (unit == V8_MPU) {
        __semihost_set_guard(0, 0);
        set_v8_region(3, TIMER_LOAD, TIMER_LOAD + (1 << PAGE_LOG2));
    }
}

void __semihost_load_timer(uint32_t nanoseconds) {
    enum { PERIODIC_32_BITS = 0x62, ENABLE = 0x80 };
    DEVICE(TIMER_CONTROL) = PERIODIC_32_BITS;
    if (!nanoseconds)
        return;
    DEVICE(TIMER_LOAD) = nanoseconds / COUNT_NS;
    DEVICE(TIMER_CONTROL) = PERIODIC_32_BITS | ENABLE;
}

bool __semihost_take_timer(void) {
    if (!__semihost_protect || __semihost_has_own_vectors ||
        (uintptr_t)__semihost_vectors >> MEGABYTE_LOG2 != 1 || __semihost_read_mode() != MODE_SVC ||
        __semihost_read_device(CORE_MODULE_ID) != INTEGRATOR)
        return false;
    DEVICE(IRQ_ENABLE) = TIMER_IRQ;
    find_unit();
    forbid_empty_space();
    __semihost_allow_interrupts();
    return true;
}

/* The megabyte that has the guard is mapped by pages instead, in the format of this MMU. */
static void set_pages(uintptr_t start, size_t size) {
    enum {
        NEW_TABLES = 1 << 23,
        OLD_PAGE = 0xffe,
        NEW_PAGE = 0x3e,
        OLD_TABLE = 0x11,
        NEW_TABLE = 1
    };
    static uint32_t pages[PAGES] __attribute__((aligned(sizeof(uint32_t[PAGES])))), *split, whole;
    bool is_new = __semihost_read_control() & NEW_TABLES;
    if (split)
        *split = whole;
    split = size ? sections() + (start >> MEGABYTE_LOG2) : NULL;
    if (split) {
        uintptr_t page = start >> MEGABYTE_LOG2 << MEGABYTE_LOG2;
        for (int i = 0; i < PAGES; i++, page += 1 << PAGE_LOG2)
            pages[i] = page >= start && page + (1 << PAGE_LOG2) <= start + size
                           ? 0
                           : page | (is_new ? NEW_PAGE : OLD_PAGE);
        whole = *split;
        *split = (uintptr_t)pages | (is_new ? NEW_TABLE : OLD_TABLE);
    }
    __semihost_flush_tlb();
}

void __semihost_set_guard(uintptr_t start, size_t size) {
    uintptr_t ram = (uintptr_t)__semihost_guard_start + (1 << MEGABYTE_LOG2), end = 1 << RAM_LOG2;
    if (unit == MMU) {
        set_pages(start, size);
    } else if (unit == MPU) {
        set_region(4, start, size, 0);
    } else if (unit == V8_MPU) {
        /* Its regions may not overlap, so the guard is a gap between two. The stack is in one of
         * them, so it is off while they change. */
        uint32_t control = __semihost_read_control();
        __semihost_write_control(control & ~IS_ON);
        set_v8_region(1, ram, size ? start : end - (1 << PAGE_LOG2));
        set_v8_region(2, size ? start + size : end - (1 << PAGE_LOG2), end);
        __semihost_write_control(control);
    }
}
