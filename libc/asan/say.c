#include "libc/asan/report.h"
#include "libc/sanitizer/line.h"

struct place __semihost_places[MOST_PLACES];

static void put_counted_text(struct line *line, va_list *arguments) {
    size_t length = va_arg(*arguments, size_t);
    for (const char *text = va_arg(*arguments, const char *); length; length--)
        __semihost_put_byte(line, *text++);
}

void __semihost_say(const char *format, ...) {
    struct line line;
    line.length = 0;
    va_list arguments;
    va_start(arguments, format);
    for (; *format; format++)
        if (*format != '%')
            __semihost_put_byte(&line, *format);
        else if (!__semihost_put_field(&line, *++format, &arguments))
            put_counted_text(&line, &arguments);
    va_end(arguments);
    __semihost_end_line(&line);
}
