/* printf reads its strings by strlen or memchr, and writes to one by memmove, so most of it is
 * checked already. These add the zero at the end. */
#include <stdarg.h>

#include "libc/asan/wrapper.h"

static size_t written(int length, size_t room) {
    return length < 0 ? 0 : (size_t)length < room ? (size_t)length + 1 : room;
}

WRAPPER(int, vsprintf, char *text, const char *format, va_list arguments) {
    int length = __real_vsprintf(text, format, arguments);
    WRITES(text, written(length, SIZE_MAX));
    return length;
}

WRAPPER(int, vsnprintf, char *text, size_t room, const char *format, va_list arguments) {
    int length = __real_vsnprintf(text, room, format, arguments);
    WRITES(text, written(length, room));
    return length;
}

WRAPPER(int, sprintf, char *text, const char *format, ...) {
    va_list arguments;
    va_start(arguments, format);
    int length = __real_vsprintf(text, format, arguments);
    va_end(arguments);
    WRITES(text, written(length, SIZE_MAX));
    return length;
}

WRAPPER(int, snprintf, char *text, size_t room, const char *format, ...) {
    va_list arguments;
    va_start(arguments, format);
    int length = __real_vsnprintf(text, room, format, arguments);
    va_end(arguments);
    WRITES(text, written(length, room));
    return length;
}
