/* An option's value, and a switch in the environment. */
#include <stdlib.h>
#include <string.h>

#include "parts.h"

const char *value_of(const char *name, char ***next) {
    const char *word = **next;
    size_t length = strlen(name);
    if (strncmp(word, name, length) != 0 || (word[length] && word[length] != '='))
        return NULL;
    if (word[length])
        return word + length + 1;
    if (!*++*next)
        fail("%s needs a value", name);
    return **next;
}

bool is_switched_on(const char *variable) {
    const char *text = getenv(variable);
    if (text && *text && strcmp(text, "0") != 0 && strcmp(text, "1") != 0)
        fail("%s must be 0 or 1, not '%s'", variable, text);
    return text && *text == '1';
}
