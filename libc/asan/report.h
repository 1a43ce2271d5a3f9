/* AddressSanitizer's reports. The names of the errors, and most of the wording, are what people and
 * their scripts know from Linux. */
#ifndef SEMIHOST_REPORT_H
#define SEMIHOST_REPORT_H

#include "libc/asan/shadow.h"

/* report.c */
_Noreturn void __semihost_report_access(uintptr_t address, size_t size, enum access access,
                                        uintptr_t pc);
_Noreturn void __semihost_report_free(uintptr_t address, const char *error, uintptr_t pc);
_Noreturn void __semihost_report_overlap(const char *function, uintptr_t to, uintptr_t from,
                                         size_t size, uintptr_t pc);
/* Only the first time. */
void __semihost_warn_of_full_heap(size_t size);

/* The compiler copies a structure to itself by memcpy, so that is no overlap. */
static inline void forbid_overlap(const char *function, const void *to, const void *from,
                                  size_t size, uintptr_t pc) {
    uintptr_t apart = (uintptr_t)to - (uintptr_t)from;
    if (apart && (apart < size || -apart < size) && checks_are_on())
        __semihost_report_overlap(function, (uintptr_t)to, (uintptr_t)from, size, pc);
}

/* describe.c: says what the address is in, or is near. */
void __semihost_describe_address(uintptr_t address);

/* say.c. In `format`, %s takes a string, %d a size_t, %p an address, and %S a length and then a
 * string with no end. */
void __semihost_say(const char *format, ...);

/* The program cannot name a function or a line. semihost-run reads these afterwards, and does. So
 * the layout is fixed: see host/gdb/semihost_gdb/places.py. */
enum { MOST_PLACES = 16 };
enum event { WAS_ALLOCATED = 1, WAS_FREED, WAS_LEAKED, WAS_LEAKED_INDIRECTLY };
extern struct place {
    uintptr_t event, pc, bytes, blocks; /* The last two are for a leak. */
} __semihost_places[MOST_PLACES];

/* options.c. They are read before main, which may set the variables for commands of its own. */
struct options {
    uint8_t exitcode;
    bool detect_leaks, alloc_dealloc_mismatch, new_delete_type_mismatch;
};
const struct options *__semihost_options(void);

#endif
