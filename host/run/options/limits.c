/* --limit and SEMIHOST_LIMIT. */
#include <errno.h>
#include <stdlib.h>
#include <string.h>

#include "parts.h"

#define OF_FUNCTION "instructions:"

static bool is_figure(const char *name) {
    static const char *const names[] = {"instructions", "stack_peak", "heap_peak",
                                        "heap_extent",  "flash",      "static_ram"};
    for (size_t i = 0; i < COUNT(names); i++)
        if (strcmp(name, names[i]) == 0)
            return true;
    return false;
}

/* A function's name may have an equals sign of its own, as operator= does. */
static struct limit read_limit(const char *text, const char *source) {
    const char *equals = strrchr(text, '='), *digits = equals ? equals + 1 : "";
    errno = 0;
    struct limit limit = {.most = strtoll(digits, NULL, 10)};
    if (!*digits || digits[strspn(digits, "0123456789")] || errno)
        fail("%s needs NAME=VALUE with a whole number, such as stack_peak=2048, not '%s'", source,
             text);
    limit.name = text_of("%.*s", (int)(equals - text), text);
    size_t length = strlen(OF_FUNCTION);
    if (strncmp(limit.name, OF_FUNCTION, length) == 0 && limit.name[length])
        limit.function = limit.name + length;
    else if (!is_figure(limit.name))
        fail("%s: '%s' is none of instructions, " OF_FUNCTION "FUNCTION, stack_peak, heap_peak, "
             "heap_extent, flash and static_ram",
             source, limit.name);
    return limit;
}

static void add_limit(struct options *options, struct limit limit) {
    options->limits = resize(options->limits, (options->limit_count + 1) * sizeof limit);
    options->limits[options->limit_count++] = limit;
}

void add_limit_option(struct options *options, const char *text) {
    add_limit(options, read_limit(text, "--limit"));
    options->own_limit_count = options->limit_count;
}

void add_limit_variable(struct options *options) {
    const char *variable = getenv("SEMIHOST_LIMIT");
    char *copy = text_of("%s", variable ? variable : ""), *rest = copy;
    for (const char *word; (word = strsep(&rest, ", \t\r\n"));) {
        if (!*word)
            continue;
        struct limit limit = read_limit(word, "SEMIHOST_LIMIT");
        bool is_overridden = false;
        for (size_t i = 0; i < options->own_limit_count; i++)
            is_overridden |= strcmp(options->limits[i].name, limit.name) == 0;
        if (!is_overridden)
            add_limit(options, limit);
    }
    free(copy);
}
