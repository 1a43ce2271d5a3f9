#include "quote.h"

#include <string.h>

#include "host/common/support.h"

char *option_with(const char *prefix, const char *value) {
    char *text = resize(NULL, strlen(prefix) + 2 * strlen(value) + 1), *out = stpcpy(text, prefix);
    for (; *value; value++) {
        if (*value == ',')
            *out++ = ',';
        *out++ = *value;
    }
    *out = 0;
    return text;
}

char *shell_word(const char *word) {
    static const char plain[] =
        "abcdefghijklmnopqrstuvwxyzABCDEFGHIJKLMNOPQRSTUVWXYZ0123456789_-+=,./:@";
    if (*word && !word[strspn(word, plain)])
        return text_of("%s", word);
    char *quoted = resize(NULL, 4 * strlen(word) + 3), *out = quoted;
    *out++ = '\'';
    for (; *word; word++)
        if (*word == '\'')
            out = stpcpy(out, "'\\''");
        else
            *out++ = *word;
    stpcpy(out, "'");
    return quoted;
}

/* The reverse of crt0/arguments.c. Where it can, it writes what rdimon reads too. */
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
