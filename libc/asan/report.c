#include "libc/asan/report.h"

#include "libc/die.h"
#include "libc/schedule/machine.h"
#include "libc/stdio/rescue.h"

static const char *error_for(uint8_t poison) {
    switch (poison) {
    case BEFORE_FRAME:
        return "stack-buffer-underflow";
    case BETWEEN_LOCALS:
    case AFTER_FRAME:
        return "stack-buffer-overflow";
    case OUT_OF_SCOPE:
        return "stack-use-after-scope";
    case BESIDE_ALLOCA:
        return "dynamic-stack-buffer-overflow";
    case AFTER_GLOBAL:
        return "global-buffer-overflow";
    case BESIDE_BLOCK:
    case BEFORE_BLOCK:
        return "heap-buffer-overflow";
    case FREED:
        return "heap-use-after-free";
    default:
        return "use-after-poison";
    }
}

UNLESS_LINKED void __semihost_stop_threads(void) {}

static void begin(const char *error, const char *suffix, uintptr_t address, uintptr_t pc) {
    __semihost_stop_threads(); /* One of them might exit with 0 meanwhile. */
    __semihost_shadows.state = 0;
    __semihost_rescue_stdout();
    __semihost_say("ERROR: AddressSanitizer: %s%s on address %p at pc %p", error, suffix, address,
                   pc);
}

static _Noreturn void finish(const char *error, const char *suffix, uintptr_t address) {
    __semihost_describe_address(address);
    __semihost_say("SUMMARY: AddressSanitizer: %s%s", error, suffix);
    __semihost_die(__semihost_options()->exitcode);
}

void __semihost_report_access(uintptr_t address, size_t size, enum access access, uintptr_t pc) {
    const char *error = error_for(__semihost_poison_at(address));
    begin(error, "", address, pc);
    __semihost_say("%s of size %d at %p", access == READ ? "READ" : "WRITE", size, address);
    finish(error, "", address);
}

void __semihost_report_free(uintptr_t address, const char *error, uintptr_t pc) {
    begin(error, "", address, pc);
    finish(error, "", address);
}

void __semihost_report_overlap(const char *function, uintptr_t to, uintptr_t from, size_t size,
                               uintptr_t pc) {
    begin(function, "-param-overlap", to, pc);
    __semihost_say("memory ranges [%p,%p) and [%p,%p) overlap", to, to + size, from, from + size);
    finish(function, "-param-overlap", to);
}

void __semihost_warn_of_full_heap(size_t size) {
    static bool has_warned;
    if (has_warned)
        return;
    has_warned = true;
    __semihost_say("semihost: no room for a block of %d bytes: the RAM may be too small for "
                   "AddressSanitizer",
                   size);
}
