/* No function of the library that multilibs share takes or returns a floating-point value in a
 * register, so one object serves the soft and the hard ABI. This tells the linker so. */
#ifdef __arm__
__asm__(".eabi_attribute Tag_ABI_VFP_args, 3");
#endif
