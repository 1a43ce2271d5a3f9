/* A vendor's own fault handler is a weak endless loop, so a test that crashed would hang. This is
 * weak too, so that a program may have its own, but it comes first in the link and so wins. */
#if __ARM_ARCH_PROFILE == 'M'
    .syntax unified
    .section .text.HardFault_Handler, "ax", %progbits
    .weak HardFault_Handler
    .thumb_func
HardFault_Handler:
    ldr r0, =semihost_fault_handler
    bx r0
#endif
