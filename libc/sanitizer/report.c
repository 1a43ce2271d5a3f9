/* The line that a failed check prints. */
#include <stdlib.h>
#include <string.h>

#include "libc/die.h"
#include "libc/sanitizer/sanitizer.h"
#include "libc/stdio/rescue.h"

enum { REPORTED = UINT32_MAX };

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
        __semihost_put_text(line, "a value");
        return;
    }
    widest integer = __semihost_integer_of(type, number);
    bool negative = (type->info & INFO_SIGNED) && integer < 0;
    if (negative)
        __semihost_put_byte(line, '-');
    __semihost_put_number(line, negative ? -(unsigned_widest)integer : (unsigned_widest)integer, 10,
                          1);
}

static void put_field(struct line *line, char kind, va_list *arguments) {
    if (__semihost_put_field(line, kind, arguments))
        return;
    if (kind == 't') {
        __semihost_put_text(line, va_arg(*arguments, const struct type *)->name);
    } else {
        const struct type *type = va_arg(*arguments, const struct type *);
        put_value(line, type, va_arg(*arguments, value));
    }
}

void __semihost_stop_at_error(void) {
    __semihost_rescue_stdout();
    __semihost_die(EXIT_FAILURE);
}

/* The program may go on after a report, so a debugger needs a place to stop. LLVM's has this name.
 */
__attribute__((weak, noinline)) void __ubsan_on_report(void) {}

void __semihost_runtime_error(struct location *where, const char *format, ...) {
    if (where->column == REPORTED)
        return;
    int saved_errno = errno;
    struct line line;
    line.length = 0;
    __semihost_put_text(&line, where->file ? where->file : "<unknown>");
    __semihost_put_byte(&line, ':');
    __semihost_put_number(&line, where->line, 10, 1);
    __semihost_put_byte(&line, ':');
    __semihost_put_number(&line, where->column, 10, 1);
    where->column = REPORTED;
    __semihost_put_text(&line, ": runtime error: ");
    va_list arguments;
    va_start(arguments, format);
    for (; *format; format++)
        if (*format == '%')
            put_field(&line, *++format, &arguments);
        else
            __semihost_put_byte(&line, *format);
    va_end(arguments);
    __semihost_end_line(&line);
    __ubsan_on_report();
    const char *options = getenv("UBSAN_OPTIONS");
    if (options && strstr(options, "halt_on_error=1"))
        __semihost_stop_at_error();
    errno = saved_errno;
}
