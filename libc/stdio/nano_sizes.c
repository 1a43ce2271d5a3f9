#include "libc/stdio/nano_sizes.h"

enum { DROP = -1 };

/* What the letter at `in`, inside a conversion, should become. */
static inline __attribute__((always_inline)) int simpler(const char *in, bool printing) {
    bool longs_are_wide = sizeof(long) == sizeof(long long);
    if (*in == 'z' || *in == 't' || (*in == 'j' && longs_are_wide))
        return 'l';
    /* At %hhd, scanf would store a short where there is room for a char. So its format ends there.
     */
    if (in[0] == 'h' && in[1] == 'h')
        return printing && in[2] != 'n' ? DROP : 0;
    if (in[0] == 'l' && in[1] == 'l' && longs_are_wide)
        return DROP;
    return (unsigned char)*in;
}

static inline __attribute__((always_inline)) size_t simplify(char *copy, const char *format,
                                                             bool printing) {
    size_t size = 0, start = 0;
    int letter;
    bool inside = false, in_set = false, differs = false;
    do {
        letter = inside ? simpler(format, printing) : (unsigned char)*format;
        size = letter || !*format ? size : start;
        differs |= letter != (unsigned char)*format;
        if (letter != DROP && copy)
            copy[size] = (char)letter;
        size += letter != DROP;
        /* In scanf's %[...], a percent sign is just a member. */
        in_set = !printing && (in_set ? letter != ']' : inside && letter == '[');
        if (letter == '%') {
            inside = !inside && !in_set;
            start = size - 1;
        } else if (letter >= 'A') {
            inside = false; /* Once a size has been read, nothing else needs changing. */
        }
        format++;
    } while (letter);
    return differs ? size : 0;
}

/* printf's is much the smaller, and most programs have no scanf. */
size_t __semihost_simplify_for_printf(char *copy, const char *format) {
    return simplify(copy, format, true);
}

size_t __semihost_simplify_for_scanf(char *copy, const char *format) {
    return simplify(copy, format, false);
}
