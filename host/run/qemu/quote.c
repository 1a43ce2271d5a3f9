/* The reverse of crt0/arguments.c. Where it can, it writes what rdimon reads too. */
#include <string.h>

#include "command.h"

static char *put_argument(char *out, const char *argument) {
    if (*argument && !strchr("\"'", *argument) && !strchr(argument, ' '))
        return stpcpy(out, argument);
    char quote = strchr(argument, '"') ? '\'' : '"';
    *out++ = quote;
    for (; *argument; argument++) {
        if (*argument == quote)
            *out++ = quote;
        *out++ = *argument;
    }
    *out++ = quote;
    return out;
}

char *join_arguments(char *const *arguments) {
    size_t size = 1;
    for (size_t i = 0; arguments[i]; i++)
        size += 2 * strlen(arguments[i]) + 3;
    char *line = resize(NULL, size), *out = line;
    for (size_t i = 0; arguments[i]; i++) {
        if (i)
            *out++ = ' ';
        out = put_argument(out, arguments[i]);
    }
    *out = 0;
    return line;
}
