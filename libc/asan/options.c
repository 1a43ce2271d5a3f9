/* Options have the form name=value, with colons, commas or spaces between. A value may be in
 * quotes. The last one counts. One that makes no sense is passed over, so that it cannot hide an
 * error. */
#include <stdlib.h>
#include <string.h>

#include "libc/asan/report.h"

const char *__asan_default_options(void) __attribute__((weak));
const char *__lsan_default_options(void) __attribute__((weak));

static const char separators[] = ":, \t\n\r";

struct text {
    const char *start;
    size_t length;
};

static bool is(struct text text, const char *word) {
    return strlen(word) == text.length && strncmp(text.start, word, text.length) == 0;
}

static void set_flag(bool *flag, struct text value) {
    if (is(value, "0") || is(value, "no") || is(value, "false"))
        *flag = false;
    else if (is(value, "1") || is(value, "yes") || is(value, "true"))
        *flag = true;
}

/* Only a plain 0 gives 0: a multiple of 256 would, on Linux. */
static void set_status(uint8_t *status, struct text value) {
    size_t at = *value.start == '-' || *value.start == '+';
    uint8_t number = 0;
    for (; at < value.length && value.start[at] >= '0' && value.start[at] <= '9'; at++)
        number = (uint8_t)(10 * number + value.start[at] - '0');
    if (at == value.length && (number || is(value, "0")))
        *status = *value.start == '-' ? (uint8_t)-number : number;
}

static struct text take_value(const char **rest) {
    char quote[] = {**rest == '"' || **rest == '\'' ? *(*rest)++ : 0, 0};
    struct text value = {*rest, strcspn(*rest, *quote ? quote : separators)};
    *rest += value.length + ((*rest)[value.length] != 0);
    return value;
}

static void parse(struct options *options, const char *rest) {
    while (rest && *(rest += strspn(rest, separators))) {
        struct text name = {rest, strcspn(rest, "=:, \t\n\r")};
        rest += name.length;
        if (*rest != '=')
            continue;
        rest++;
        struct text value = take_value(&rest);
        if (is(name, "exitcode"))
            set_status(&options->exitcode, value);
        else if (is(name, "detect_leaks"))
            set_flag(&options->detect_leaks, value);
        else if (is(name, "alloc_dealloc_mismatch"))
            set_flag(&options->alloc_dealloc_mismatch, value);
        else if (is(name, "new_delete_type_mismatch"))
            set_flag(&options->new_delete_type_mismatch, value);
    }
}

const struct options *__semihost_options(void) {
    static struct options options = {EXIT_FAILURE, true, true, true};
    static bool are_read;
    if (!are_read) {
        are_read = true;
        parse(&options, __asan_default_options ? __asan_default_options() : NULL);
        parse(&options, __lsan_default_options ? __lsan_default_options() : NULL);
        parse(&options, getenv("ASAN_OPTIONS"));
        parse(&options, getenv("LSAN_OPTIONS"));
    }
    return &options;
}
