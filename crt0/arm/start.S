/* The entry point on classic Arm and the A and R profiles. main runs in Supervisor mode. */
#include "crt0/arm/modes.h"
#include "protocol/operations/assembly.h"

    .global main /* So that a main in a library is found. */
    .weak __semihost_thread_pointer, __semihost_tls_size, __semihost_install_vectors, __stack, end

/* Sets Z if the core describes itself in ID registers, as Armv6K and later do. An ARM7 has no
 * coprocessor to ask, and its multilib serves Armv6 too, so only our own boards are asked there. */
.macro TEST_ID_SCHEME
#if __ARM_ARCH < 7
    .weak __semihost_protect
    ldr r0, =__semihost_protect
    cmp r0, #0
    mrcne p15, 0, r0, c0, c0, 0
#else
    mrc p15, 0, r0, c0, c0, 0
#endif
    mvn r1, r0
    tst r1, #0xf0000
.endm

FUNCTION _start
LABEL _mainCRTStartup
#if __ARM_ARCH_PROFILE == 'A'
    .weak _rdimon_hw_init_hook /* It runs with no stack. */
    bl _rdimon_hw_init_hook
#endif
    mrs r0, cpsr
    tst r0, #0xf
    beq .Luser_mode

    /* Only the first core goes on. One with no MPIDR repeats its MIDR there. */
    TEST_ID_SCHEME
    bne 1f
    mrc p15, 0, r1, c0, c0, 5
    cmp r0, r1
    tstne r1, #0xff
    blne __semihost_park
    ldr r0, =__semihost_thread_pointer
    mcr p15, 0, r0, c13, c0, 3
1:
#ifdef __ARM_FP
    TEST_ID_SCHEME
    bne 2f
    mrc p15, 0, r0, c1, c0, 2
    orr r0, r0, #(0xf << 20)
    mcr p15, 0, r0, c1, c0, 2
#if __ARM_ARCH >= 7
    .inst 0xf57ff06f /* isb */
#endif
2:  mov r0, #(1 << 30)
    .inst 0xeee80a10 /* vmsr fpexc, r0 */
#endif

    /* Free RAM serves as a stack while the real one is looked for. */
    ldr sp, =__stack
    cmp sp, #0
    ldreq sp, =end + 512
    bic sp, sp, #7
    mov r0, #0
    bl __semihost_foreign_stack
    mov sp, r0
    bl _stack_init
    mov fp, #0 /* The end of the chain of frames, in Arm and in Thumb code. */
    mov r7, #0
    bl __semihost_load_memory
    ldr r0, =__semihost_install_vectors
    cmp r0, #0
    movne lr, pc
    bxne r0
    cmp r0, #0
    bleq __semihost_install_spare_vectors
    bl __semihost_run

    /* Under qemu-arm the stack and the data are ready, and the linker script's RAM is not there. */
.Luser_mode:
    bl __semihost_clear_bss
    ldr r0, =__semihost_heap
    bl __semihost_ask_for_heap
    /* The thread register cannot be written here, but qemu-arm also serves Linux's set_tls. */
    ldr r0, =__semihost_tls_size
    cmp r0, #0
    ldrne r0, =__semihost_thread_pointer
    ldrne r7, =0xf0005
    svcne 0
    bl __semihost_run
END _start
