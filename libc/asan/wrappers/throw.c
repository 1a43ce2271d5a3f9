/* The compiler warns us of the program's own throws. These are for the libraries'. */
#include "libc/asan/stack.h"
#include "libc/asan/wrapper.h"

WRAPPER(int, _Unwind_RaiseException, void *exception) {
    __asan_handle_no_return();
    return __real__Unwind_RaiseException(exception);
}

WRAPPER(int, _Unwind_Resume_or_Rethrow, void *exception) {
    __asan_handle_no_return();
    return __real__Unwind_Resume_or_Rethrow(exception);
}

#ifdef __ARM_EABI__
/* On Arm there is no warning after a frame's destructors have run, and left its variables out of
 * scope. The unwinder calls this to go on from there. */
WRAPPER(int, __gnu_unwind_frame, void *exception, void *context) {
    __asan_handle_no_return();
    return __real___gnu_unwind_frame(exception, context);
}
#endif
