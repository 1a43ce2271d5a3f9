#include "libc/stdio/nano_sizes.h"

enum { DROP = -1 };

/* What the letter at `in`, inside a conversion, should become. */
static int simpler(const char *in, bool printing) {
    bool longs_are_wide = sizeof(long) == sizeof(long long);
    if (*in == 'z' || *in == 't' || (*in == 'j' && longs_are_wide))
        return 'l';
    /* scanf would store a short where there is room for a char. */
    if (in[0] == in[1] && (*in == 'h' ? printing && in[2] != 'n' : *in == 'l' && longs_are_wide))
        return DROP;
    return (unsigned char)*in;
}

size_t __semihost_simplify_sizes(char *copy, const char *format, bool printing) {
    size_t size = 0;
    bool inside = false, in_set = false, differs = false;
    do {
        int letter = inside ? simpler(format, printing) : (unsigned char)*format;
        differs |= letter != (unsigned char)*format;
        if (letter != DROP && copy)
            copy[size] = (char)letter;
        size += letter != DROP;
        /* In scanf's %[...], a percent sign is just a member. */
        in_set = in_set ? letter != ']' : inside && letter == '[';
        if (letter == '%')
            inside = !inside && !in_set;
        else if (letter >= 'A')
            inside = false; /* Once a size has been read, nothing else needs changing. */
    } while (*format++);
    return differs ? size : 0;
}
