/* Test frameworks catch a fault, and jump to the next test. If the fault came inside one of our
 * calls, as it does for a bad pointer, that call never ends. So what it had begun is undone. */
#include "libc/signal/signals.h"
#include "libc/stdio/gather.h"

UNLESS_LINKED void __semihost_abandon_exchange(void) {}
UNLESS_LINKED void __semihost_abandon_gathering(void) {}

void __semihost_abandon_calls(void) {
    __semihost_lock(); /* Another task's call ends first, so what is left is this task's. */
    __semihost_abandon_exchange();
    __semihost_abandon_gathering();
    __semihost_unlock_all();
}
