/* Linked into the program of a build system's check, which semihost-run then keeps on QEMU. */
#include "protocol/record.h"

__asm__(IN_SECTION(RECORD_SECTION, ".global __semihost_check\n__semihost_check: .asciz \"check\""));
