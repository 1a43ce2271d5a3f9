/* The specs file includes this in each file whose local variables AddressSanitizer checks. Such
 * code has the shadow's address built in, so it tells the linker which that is: see mk/asan.mk. */
#if !defined(__ASSEMBLER__) && !defined(__semihost_mark)
#pragma GCC system_header
#define __semihost_mark(name, value) __asm__(".weak " name "\n.set " name ", " value);
#define __semihost_text(value) #value
#define __semihost_marks(offset)                                                                   \
    __semihost_mark("__semihost_shadow_offset", __semihost_text(offset))                           \
        __semihost_mark("__semihost_shadow_offset_" __semihost_text(offset), "1")
__semihost_marks(__semihost_shadow_offset__)
#endif
