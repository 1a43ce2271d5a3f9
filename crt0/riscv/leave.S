/* See crt0/fault_signal.h. The state is the program's trap vector, which fault.S has replaced. */
#include "protocol/operations/assembly.h"

FUNCTION __semihost_leave_fault
    lla t0, __semihost_fault_state
#if __riscv_xlen == 32
    lw t0, 4(t0)
#else
    ld t0, 8(t0)
#endif
    csrw mtvec, t0
    csrw mepc, a1
    mv sp, a0
    mret
END __semihost_leave_fault
