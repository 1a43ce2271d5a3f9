/* Conversion between character sets, by the host's C library. */
#include <iconv.h>

#include "syscalls/call.h"

/* The host's converters count from 0, and a program may take a null descriptor for none. */
static long converter_of(iconv_t descriptor) {
    return (long)((uintptr_t)descriptor - 1);
}

OVERRIDABLE iconv_t iconv_open(const char *to, const char *from) {
    __semihost_lock();
    long converter = __semihost_leave(__semihost_open_converter(to, from));
    return (iconv_t)(converter < 0 ? -1 : converter + 1);
}

OVERRIDABLE int iconv_close(iconv_t descriptor) {
    __semihost_lock();
    return (int)__semihost_leave(__semihost_close_converter(converter_of(descriptor)));
}

OVERRIDABLE size_t iconv(iconv_t descriptor, char **restrict text, size_t *restrict left,
                         char **restrict result, size_t *restrict room) {
    bool has_text = text && *text, has_room = result && *result;
    struct host_buffer in = {0}, out = {0};
    if (has_text)
        in = (struct host_buffer){*text, *left};
    if (has_room)
        out = (struct host_buffer){*result, *room};
    if (!can_receive(out.next, out.left))
        return (size_t)__semihost_result(-EFAULT);
    __semihost_lock();
    long outcome = has_text || has_room
                       ? __semihost_convert(converter_of(descriptor), has_text ? &in : NULL, &out)
                       : __semihost_reset_converter(converter_of(descriptor));
    if (has_text)
        *text = in.next, *left = in.left;
    if (has_room)
        *result = out.next, *room = out.left;
    return (size_t)__semihost_leave(outcome);
}
