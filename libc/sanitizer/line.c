#include "libc/sanitizer/line.h"

#include <unistd.h>

static void flush(struct line *line) {
    _write(STDERR_FILENO, line->text, line->length);
    line->length = 0;
}

void __semihost_put_byte(struct line *line, char byte) {
    if (line->length == sizeof line->text)
        flush(line);
    line->text[line->length++] = byte;
}

void __semihost_put_text(struct line *line, const char *text) {
    while (*text)
        __semihost_put_byte(line, *text++);
}

void __semihost_put_number(struct line *line, unsigned_widest number, unsigned base, size_t least) {
    char digits[3 * sizeof number];
    size_t count = 0;
    for (; number || count < least; number /= base)
        digits[count++] = "0123456789abcdef"[number % base];
    while (count)
        __semihost_put_byte(line, digits[--count]);
}

bool __semihost_put_field(struct line *line, char kind, va_list *arguments) {
    if (kind == 's') {
        __semihost_put_text(line, va_arg(*arguments, const char *));
    } else if (kind == 'd') {
        __semihost_put_number(line, va_arg(*arguments, size_t), 10, 1);
    } else if (kind == 'p') {
        __semihost_put_text(line, "0x");
        __semihost_put_number(line, va_arg(*arguments, uintptr_t), 16, 2 * sizeof(uintptr_t));
    }
    return kind == 's' || kind == 'd' || kind == 'p';
}

void __semihost_end_line(struct line *line) {
    __semihost_put_byte(line, '\n');
    flush(line);
}
