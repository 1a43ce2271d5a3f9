#include "locate.h"

#include <fnmatch.h>
#include <inttypes.h>
#include <stdlib.h>
#include <string.h>

#include "host/common/process.h"

struct place {
    const char *function, *source; /* Null if not known. */
};

char *find_addr2line(enum core core) {
    char *path = NULL;
    for (const char *const *prefix = architecture_of(core)->prefixes; *prefix && !path; prefix++) {
        char *name = text_of("%saddr2line", *prefix);
        path = find_program((const char *[]){name, NULL});
        free(name);
    }
    return path ? path : find_program((const char *[]){"addr2line", NULL});
}

static char *run_addr2line(const struct trace *trace, const char *path, enum core core) {
    char *tool = find_addr2line(core);
    if (!tool)
        return NULL;
    struct words command = {0};
    add_word(&command, tool);
    add_word(&command, text_of("--exe=%s", path));
    add_word(&command, text_of("-Cf"));
    for (size_t i = 0; i < trace->count; i++) {
        add_word(&command, text_of("0x%" PRIx64, trace->addresses[i]));
        if (i >= trace->from_registers)
            add_word(&command, text_of("0x%" PRIx64, trace->addresses[i] + 1));
    }
    char *output = output_of(command.items, -1);
    for (size_t i = 0; i < command.count; i++)
        free(command.items[i]);
    free(command.items);
    return output;
}

char *take_source(char **rest) {
    static const char *const endings[] = {"*:[0-9?]", "*:[0-9]*[0-9]",
                                          "*:[0-9]* (discriminator *)"};
    char *source = strsep(rest, "\n");
    while (*rest) {
        for (size_t i = 0; i < COUNT(endings); i++)
            if (fnmatch(endings[i], source, 0) == 0)
                return source;
        (*rest)[-1] = '?';
        strsep(rest, "\n");
    }
    return source;
}

static struct place take_place(char **rest) {
    char *function = strsep(rest, "\n"), *source = take_source(rest);
    if (!function || !source)
        return (struct place){0};
    char *remark = strstr(source, " (discriminator");
    if (remark)
        *remark = 0;
    const char *line = strrchr(source, ':');
    return (struct place){function[0] == '?' ? NULL : function,
                          line && line[1] >= '1' && line[1] <= '9' ? source : NULL};
}

/* A pointer to a function looks like a return address if the function before it ends in a call. */
static struct place take_guess(char **rest) {
    struct place call = take_place(rest), after = take_place(rest);
    bool same = call.function && after.function && strcmp(call.function, after.function) == 0;
    return same ? call : (struct place){0};
}

static bool is_users_code(struct place place) {
    return place.source && !strstr(place.source, "/semihost-library/") &&
           !strstr(place.source, "/newlib/libc/") && !strstr(place.source, "/newlib/libm/") &&
           !strstr(place.source, "/libgcc/") && !strstr(place.source, "/libstdc++-v3/");
}

/* The folder in which a library was built means nothing to the user. */
static char *phrase(const char *before, const char *word, struct place place) {
    if (place.source && !is_users_code(place))
        place.source = strrchr(place.source, '/') + 1;
    return text_of("%s%s %s%s%s", before, word, place.function ? place.function : "??",
                   place.source ? " at " : "", place.source ? place.source : "");
}

char *describe_trace(const struct trace *trace, const char *path, enum core core) {
    char *output = run_addr2line(trace, path, core), *rest = output;
    struct place top = take_place(&rest), caller = top;
    for (size_t i = 1; i < trace->count && !is_users_code(caller); i++)
        caller = i < trace->from_registers ? take_place(&rest) : take_guess(&rest);

    char *text = top.function ? phrase("", "in", top) : NULL;
    if (!is_users_code(top) && is_users_code(caller)) {
        char *first = text;
        text =
            phrase(first ? first : "", first ? ", probably called from" : "in a call from", caller);
        free(first);
    }
    free(output);
    return text;
}

bool is_in_function(const struct trace *trace, const struct image *image, const char *name) {
    char *output = run_addr2line(trace, image->path, image->core), *rest = output;
    const char *function = take_place(&rest).function;
    bool same = function && strcmp(function, name) == 0;
    free(output);
    return same;
}
