/* The thread pointer, where no register holds it. It may change r0 alone. */
#include "protocol/operations/assembly.h"

#ifdef __arm__
FUNCTION __aeabi_read_tp, weak
    ldr r0, =__semihost_thread_pointer
    bx lr
END __aeabi_read_tp
#endif
