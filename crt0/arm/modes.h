/* The CPSR. */
#ifndef SEMIHOST_MODES_H
#define SEMIHOST_MODES_H

#define MODE_MASK 0x1f
#define MODE_USER 0x10
#define MODE_FIQ 0x11
#define MODE_IRQ 0x12
#define MODE_SVC 0x13
#define MODE_ABORT 0x17
#define MODE_UNDEFINED 0x1b
#define MODE_SYSTEM 0x1f
#define PSR_THUMB 0x20
#define PSR_NO_INTERRUPTS 0xc0

#endif
