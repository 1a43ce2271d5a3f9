/* For an MPS2 board whose stack has the RAM at 0x20000000 to itself.
 *
 * AddressSanitizer's one shadow cannot cover two RAMs, so there the stack joins the data. Nothing is
 * mapped below it then, and the guard stays where it is, for the code's sake. */
PROVIDE(__stack_limit = DEFINED(__semihost_shadow_offset) ? ORIGIN(RAM) : 0x20000000);
PROVIDE(__stack_size = 4M);
PROVIDE(__stack_guard_size = 512M);
PROVIDE(__semihost_guard_end = DEFINED(__semihost_shadow_offset) ? 0x20000000 : __semihost_stack_floor);
