/* semihost_printf. Where the host cannot format, vprintf does if the program links it. Failing
 * that, the arguments are printed plainly: no flags or widths, and doubles in hexadecimal. */
#include <signal.h>
#include <stdio.h>

#include "protocol/host.h"

#pragma weak vprintf
#pragma weak fflush

/* Only nano has the first. It prints floats only with the second. */
extern char _printf_i[] __attribute__((weak)), _printf_float[] __attribute__((weak));

struct output {
    int count; /* -1 after a failure. */
    size_t used;
    char bytes[64];
};

static void flush(struct output *out) {
    if (out->count >= 0) {
        long written = host_write_output(1, out->bytes, out->used);
        if (written == -EPIPE)
            __semihost_die(128 + SIGPIPE);
        out->count = written == (long)out->used ? out->count + (int)out->used : -1;
    }
    out->used = 0;
}

static void put(struct output *out, int byte) {
    out->bytes[out->used++] = (char)byte;
    if (out->used == sizeof out->bytes)
        flush(out);
}

static void put_text(struct output *out, const char *text, size_t most) {
    while (most-- && *text)
        put(out, *text++);
}

/* Divides a bit at a time, because libgcc's 64-bit division is as large as this file. */
static void put_number(struct output *out, uint64_t number, unsigned base, size_t least_digits) {
    char digits[23], *first = digits + sizeof digits;
    size_t count = 0;
    for (; number || count < least_digits; count++) {
        unsigned rest = 0;
        for (int bit = 0; bit < 64; bit++) {
            rest = rest * 2 + (unsigned)(number >> 63);
            number = number * 2 + (rest >= base);
            rest -= rest >= base ? base : 0;
        }
        *--first = (char)(rest + (rest < 10 ? '0' : 'a' - 10));
    }
    put_text(out, first, count);
}

static void put_signed(struct output *out, int64_t number) {
    if (number < 0)
        put(out, '-');
    put_number(out, number < 0 ? -(uint64_t)number : (uint64_t)number, 10, 1);
}

static void put_double(struct output *out, double value) {
    union {
        double value;
        uint64_t bits;
    } cast = {value};
    int exponent = (int)(cast.bits >> 52 & 0x7ff);
    uint64_t fraction = cast.bits << 12 >> 12;
    put_text(out, "-", cast.bits >> 63);
    if (exponent == 0x7ff) {
        put_text(out, fraction ? "nan" : "inf", 3);
        return;
    }
    put_text(out, exponent ? "0x1." : "0x0.", 4);
    put_number(out, fraction, 16, 13);
    put(out, 'p');
    put_signed(out, exponent ? exponent - 1023 : -1022);
}

struct conversion {
    char letter;
    size_t size, precision;
    bool starred_width, starred_precision, long_double;
    bool plain_size; /* It has one h, one l, or no letter for the size at all. */
};

/* `format` is just after a percent sign. Gives the place of the conversion's letter. */
static const char *parse(const char *format, struct conversion *conversion) {
    *conversion =
        (struct conversion){.size = sizeof(int), .precision = SIZE_MAX, .plain_size = true};
    for (bool after_point = false;; format++) {
        char c = *format;
        if (c == '.') {
            after_point = true;
            conversion->precision = 0;
        } else if (c == '*') {
            *(after_point ? &conversion->starred_precision : &conversion->starred_width) = true;
        } else if (after_point && c >= '0' && c <= '9') {
            conversion->precision = conversion->precision * 10 + (c - '0');
        } else if (c == 'h' || c == 'l' || c == 'z' || c == 't' || c == 'j' || c == 'L') {
            conversion->plain_size &= (c == 'h' || c == 'l') && format[-1] != c;
            conversion->long_double |= c == 'L';
            if (c != 'h' && c != 'L')
                conversion->size = c == 'j' || format[-1] == 'l' ? sizeof(long long) : sizeof(long);
        } else if (!c || c == '%' || c >= 'A') {
            conversion->letter = c;
            return format;
        }
    }
}

/* False for one that is refused. */
static bool convert(struct output *out, const struct conversion *conversion, va_list *arguments) {
    int letter = conversion->letter | ('a' ^ 'A');
    if (letter == '%' || letter == 'c') {
        put(out, letter == 'c' ? va_arg(*arguments, int) : '%');
    } else if (letter == 's') {
        const char *text = va_arg(*arguments, const char *);
        put_text(out, text ? text : "(null)", conversion->precision);
    } else if (letter == 'a' || (letter >= 'e' && letter <= 'g')) {
        if (conversion->long_double && sizeof(long double) != sizeof(double)) {
            (void)va_arg(*arguments, long double);
            put(out, '?');
        } else {
            put_double(out, va_arg(*arguments, double));
        }
    } else if (letter == 'p') {
        put_text(out, "0x", 2);
        put_number(out, (uintptr_t)va_arg(*arguments, void *), 16, 1);
    } else if (letter == 'd' || letter == 'i') {
        put_signed(out,
                   conversion->size == 8 ? va_arg(*arguments, int64_t) : va_arg(*arguments, int));
    } else if (letter == 'u' || letter == 'x' || letter == 'o') {
        put_number(out,
                   conversion->size == 8 ? va_arg(*arguments, uint64_t)
                                         : va_arg(*arguments, unsigned),
                   letter == 'u'   ? 10
                   : letter == 'x' ? 16
                                   : 8,
                   1);
    } else {
        return false;
    }
    return true;
}

static int print_plainly(const char *format, va_list *arguments) {
    struct output out;
    struct conversion conversion;
    bool accepted = true;
    out.count = 0;
    out.used = 0;
    for (; accepted && *format; format++) {
        if (*format != '%') {
            put(&out, *format);
            continue;
        }
        format = parse(format + 1, &conversion);
        if (conversion.starred_width)
            (void)va_arg(*arguments, int);
        if (conversion.starred_precision)
            conversion.precision = (size_t)va_arg(*arguments, int);
        accepted = convert(&out, &conversion, arguments);
    }
    flush(&out);
    return accepted ? out.count : -1;
}

/* Some builds of newlib lack C99's conversions, and would then take the wrong arguments. */
static bool libc_can_print(const char *format) {
    for (; *format; format++) {
        if (*format != '%')
            continue;
        struct conversion conversion;
        format = parse(format + 1, &conversion);
        const char *known = _printf_i && !_printf_float ? "%diuoxXcsp" : "%diuoxXcspeEfgG";
        while (*known && *known != conversion.letter)
            known++;
        if (!*known || !conversion.plain_size)
            return false;
    }
    return vprintf != NULL;
}

int semihost_printf(const char *format, ...) {
    if (fflush)
        fflush(stdout);
    va_list arguments;
    va_start(arguments, format);
    int count = __semihost_writef(format, &arguments);
    if (count == -ENOSYS)
        count =
            libc_can_print(format) ? vprintf(format, arguments) : print_plainly(format, &arguments);
    va_end(arguments);
    return count < 0 ? -1 : count;
}
