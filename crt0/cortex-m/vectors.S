/* The vector table of our linker scripts, with the CMSIS names. */
#include "crt0/cortex-m/vectors.h"

FUNCTION Reset_Handler, weak
    mov r1, sp
    ldr r0, =__stack
    mov sp, r0 /* A debugger that loads a program does not set it. */
    mrs r0, msp
    cmp r0, #0
    beq 1f
    bl __semihost_protect
    bl __semihost_start
1:  mov sp, r1
    bl __semihost_run_in_user_mode
END Reset_Handler

    .section .semihost.vectors.0, "a", %progbits
    .balign 4
    .global __semihost_vectors
__semihost_vectors:
    .word __stack, Reset_Handler
    VECTOR NMI_Handler
    VECTOR HardFault_Handler
    VECTOR MemManage_Handler
    VECTOR BusFault_Handler
    VECTOR UsageFault_Handler
    VECTOR SecureFault_Handler
    .word 0, 0, 0
    VECTOR SVC_Handler
    VECTOR DebugMon_Handler
    .word 0
    VECTOR PendSV_Handler
    VECTOR SysTick_Handler
    INTERRUPTS 0, 32
