/* Local variables. A function poisons the gaps between its own when it is entered, and clears them
 * when it returns. What it leaves, if it never returns, is stale. */
#ifndef SEMIHOST_STACK_H
#define SEMIHOST_STACK_H

#include "libc/asan/shadow.h"

static inline bool is_stack_poison(uint8_t poison) {
    return poison == BEFORE_FRAME || poison == BETWEEN_LOCALS || poison == AFTER_FRAME ||
           poison == OUT_OF_SCOPE || poison == BESIDE_ALLOCA;
}

/* To be called before a jump out of any number of functions. */
void __asan_handle_no_return(void);
/* For a byte that is poisoned. True if that may be left from a task that is gone, and is cleared.
 */
bool __semihost_clear_if_stale(uintptr_t address);

#endif
