/* Before newlib 4.3, nano takes the three standard streams from the heap, and does not notice if
 * there is no room. It then writes through null pointers, and the program prints nothing and
 * passes. So the run is ended when the heap runs out at that moment, which is known by stdio having
 * been started while stderr is still a stand-in. */
#include <reent.h>

#include "libc/die.h"

#define HAS_STAND_INS (__NEWLIB__ * 100 + __NEWLIB_MINOR__ < 403)

extern const struct __sFILE_fake __sf_fake_stderr __attribute__((weak));

__typeof__(_sbrk_r) __real__sbrk_r, __wrap__sbrk_r;

__attribute__((weak)) void *__wrap__sbrk_r(struct _reent *reent, ptrdiff_t increment) {
    void *block = __real__sbrk_r(reent, increment);
    if (HAS_STAND_INS && block == (void *)-1 && reent->__cleanup &&
        reent->_stderr == (__FILE *)&__sf_fake_stderr)
        __semihost_give_up("semihost: heap too small; try -u semihost_ignore_heap_limit\n");
    return block;
}
