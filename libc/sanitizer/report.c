/* The line that a failed check prints. It uses neither stdio nor the heap, which the undefined
 * behaviour may have spoilt, and nano could not print the widest numbers. */
#include <stdarg.h>
#include <stdlib.h>
#include <string.h>
#include <unistd.h>

#include "libc/die.h"
#include "libc/sanitizer/sanitizer.h"
#include "libc/stdio/buffer.h"

#pragma weak __semihost_rescue_stdout

enum { REPORTED = UINT32_MAX };

struct line {
    size_t length;
    char text[160];
};

static void flush(struct line *line) {
    _write(STDERR_FILENO, line->text, line->length);
    line->length = 0;
}

static void put_byte(struct line *line, char byte) {
    if (line->length == sizeof line->text)
        flush(line);
    line->text[line->length++] = byte;
}

static void put_text(struct line *line, const char *text) {
    while (*text)
        put_byte(line, *text++);
}

static void put_number(struct line *line, unsigned_widest number, unsigned base, size_t least) {
    char digits[3 * sizeof number];
    size_t count = 0;
    for (; number || count < least; number /= base)
        digits[count++] = "0123456789abcdef"[number % base];
    while (count)
        put_byte(line, digits[--count]);
}

widest __semihost_integer_of(const struct type *type, value number) {
    unsigned bits = bits_of(type), spare = 8 * sizeof(widest) - bits;
    unsigned_widest raw = number;
    if (bits > 8 * sizeof number)
        raw = *(const unsigned_widest *)number;
    return type->info & INFO_SIGNED ? (widest)(raw << spare) >> spare
                                    : (widest)(raw << spare >> spare);
}

static void put_value(struct line *line, const struct type *type, value number) {
    if (type->kind != KIND_INTEGER) {
        put_text(line, "a value");
        return;
    }
    widest integer = __semihost_integer_of(type, number);
    bool negative = (type->info & INFO_SIGNED) && integer < 0;
    if (negative)
        put_byte(line, '-');
    put_number(line, negative ? -(unsigned_widest)integer : (unsigned_widest)integer, 10, 1);
}

static void put_field(struct line *line, char kind, va_list *arguments) {
    if (kind == 's') {
        put_text(line, va_arg(*arguments, const char *));
    } else if (kind == 'd') {
        put_number(line, va_arg(*arguments, size_t), 10, 1);
    } else if (kind == 'p') {
        put_text(line, "0x");
        put_number(line, va_arg(*arguments, uintptr_t), 16, 2 * sizeof(uintptr_t));
    } else if (kind == 't') {
        put_text(line, va_arg(*arguments, const struct type *)->name);
    } else {
        const struct type *type = va_arg(*arguments, const struct type *);
        put_value(line, type, va_arg(*arguments, value));
    }
}

void __semihost_stop_at_error(void) {
    if (__semihost_rescue_stdout)
        __semihost_rescue_stdout();
    __semihost_die(EXIT_FAILURE);
}

void __semihost_runtime_error(struct location *where, const char *format, ...) {
    if (where->column == REPORTED)
        return;
    int saved_errno = errno;
    struct line line;
    line.length = 0;
    put_text(&line, where->file ? where->file : "<unknown>");
    put_byte(&line, ':');
    put_number(&line, where->line, 10, 1);
    put_byte(&line, ':');
    put_number(&line, where->column, 10, 1);
    where->column = REPORTED;
    put_text(&line, ": runtime error: ");
    va_list arguments;
    va_start(arguments, format);
    for (; *format; format++)
        if (*format == '%')
            put_field(&line, *++format, &arguments);
        else
            put_byte(&line, *format);
    va_end(arguments);
    put_byte(&line, '\n');
    flush(&line);
    const char *options = getenv("UBSAN_OPTIONS");
    if (options && strstr(options, "halt_on_error=1"))
        __semihost_stop_at_error();
    errno = saved_errno;
}
