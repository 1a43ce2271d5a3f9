/* The compiler warns us of the program's own jumps. This is for those of code without checks. */
#include "libc/asan/stack.h"
#include "libc/asan/wrapper.h"

WRAPPER(void, longjmp, void *buffer, int value) {
    __asan_handle_no_return();
    __real_longjmp(buffer, value);
}
