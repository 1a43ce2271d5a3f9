/* The System Control Space. */
#ifndef SEMIHOST_REGISTERS_H
#define SEMIHOST_REGISTERS_H

#define VTOR 0xe000ed08
#define CFSR 0xe000ed28
#define MMFAR 0xe000ed34
#define BFAR 0xe000ed38
#define MPU_TYPE 0xe000ed90
#define SFSR 0xe000ede4
#define SFAR 0xe000ede8
/* Secure code finds the other side's registers this much higher. */
#define NON_SECURE_ALIAS 0x20000

#define CFSR_FETCH 0x00020101    /* IACCVIOL, IBUSERR, INVSTATE */
#define CFSR_STACKING 0x00101818 /* MUNSTKERR, MSTKERR, UNSTKERR, STKERR, STKOF */
#define CFSR_MEMORY 0x0000ffff
#define CFSR_MMARVALID 0x00000080
#define CFSR_BFARVALID 0x00008000
#define CFSR_STKOF 0x00100000
#define CFSR_UNALIGNED 0x01000000
#define CFSR_DIVBYZERO 0x02000000
#define CFSR_NON_SECURE 0x80000000 /* Not the core's: fault.S gives it in place of the status. */

#define SFSR_BAD_JUMP 0x00000017 /* INVEP, INVIS, INVER, INVTRAN */
#define SFSR_AUVIOL 0x00000008
#define SFSR_SFARVALID 0x00000040

#define EXCEPTION_HARD_FAULT 3
#define EXCEPTION_SECURE_FAULT 7

/* Armv6-M and Armv8-M Baseline, which record nothing about a fault. */
#define BASELINE (__ARM_ARCH_ISA_THUMB == 1)

#ifndef __ASSEMBLER__
#include <stdint.h>

#define REGISTER(address) (*(volatile uint32_t *)(address))

struct frame {
    uint32_t r0_to_r3[4], r12, lr, pc, xpsr;
};

/* decode.c: gives the cause from the faulting instruction, and the address if there is one. */
const char *__semihost_decode(const struct frame *frame, const uint32_t *r4_to_r7, unsigned *known,
                              uintptr_t *address_out);
#endif

#endif
