/* Options have the form name=value, with colons, commas or spaces between. The last one counts. */
#include <stdlib.h>
#include <string.h>

#include "libc/asan/report.h"

const char *__asan_default_options(void) __attribute__((weak));
const char *__lsan_default_options(void) __attribute__((weak));

static int number_at(const char *text) {
    int number = *text == 't' || *text == 'y'; /* true or yes */
    for (; *text >= '0' && *text <= '9' && number <= UINT8_MAX; text++)
        number = 10 * number + *text - '0';
    return number;
}

static int find(const char *options, const char *name, int value) {
    size_t length = strlen(name);
    while (options && *options) {
        if (strncmp(options, name, length) == 0 && options[length] == '=')
            value = number_at(options + length + 1);
        options += strcspn(options, ":, \t\n");
        options += *options != 0;
    }
    return value;
}

int __semihost_option(const char *name, int usual) {
    int value = find(__asan_default_options ? __asan_default_options() : NULL, name, usual);
    value = find(__lsan_default_options ? __lsan_default_options() : NULL, name, value);
    return find(getenv("LSAN_OPTIONS"), name, find(getenv("ASAN_OPTIONS"), name, value));
}
