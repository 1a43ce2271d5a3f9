#include "libc/patterns/patterns.h"
#include "protocol/memory.h"

/* None begins with a ! or a ^, which would negate it, and none is twice as long as its name. */
static const struct {
    const char *name, *ranges;
} classes[] = {
    {"[:alnum:]", "0-9A-Za-z"},  {"[:alpha:]", "A-Za-z"}, {"[:blank:]", " \t"},
    {"[:cntrl:]", "\1-\37\177"}, {"[:digit:]", "0-9"},    {"[:graph:]", "#-~!\""},
    {"[:lower:]", "a-z"},        {"[:print:]", " -~"},    {"[:punct:]", ":-@!-/[-`{-~"},
    {"[:space:]", "\t-\r "},     {"[:upper:]", "A-Z"},    {"[:xdigit:]", "0-9A-Fa-f"},
};

/* Copies the class that `*in` begins with, if it does. */
static bool copy_class(char **out, const char **in) {
    for (size_t i = 0; i < sizeof classes / sizeof *classes; i++) {
        size_t length = strlen(classes[i].name);
        if (strncmp(*in, classes[i].name, length) == 0) {
            *out = stpcpy(*out, classes[i].ranges);
            *in += length;
            return true;
        }
    }
    return false;
}

char *__semihost_expand_classes(const char *in, bool escapes) {
    char *copy = __semihost_allocate(2 * strlen(in) + 1), *out = copy;
    const char *members = NULL; /* Inside brackets, where they begin. A ] there is a member. */
    while (copy && *in) {
        if (members && copy_class(&out, &in))
            continue;
        if (members == in + 1 && *in == '^') { /* glob knows only ! for this. */
            *out++ = '!';
            in++;
            continue;
        }
        if (escapes && *in == '\\' && in[1])
            *out++ = *in++;
        else if (!members && *in == '[')
            members = in + 1 + (in[1] == '!' || in[1] == '^');
        else if (members && *in == ']' && in > members)
            members = NULL;
        *out++ = *in++;
    }
    return copy;
}
