/* Linked into the program of a build system's check, which semihost-run then keeps on QEMU. It is a
 * section that is not loaded, and so stays when the program is stripped. */
__asm__(".section .semihost.check, \"\", %progbits\n"
        ".global __semihost_check\n"
        "__semihost_check: .byte 0\n"
        ".previous");
