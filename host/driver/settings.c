#include "settings.h"

#include <stdlib.h>
#include <string.h>

#include "text.h"

const char *variable(const char *name) {
    const char *value = getenv(name);
    return value ? value : "";
}

static bool is_on(const char *value) {
    return *value && !matches(value, "0 OFF off no");
}

struct settings settings_of_environment(void) {
    return (struct settings){
        .cpu = variable("SEMIHOST_CPU"),
        .tools = variable("SEMIHOST_TOOLS"),
        .compiler = variable("SEMIHOST_COMPILER"),
        .map = variable("SEMIHOST_MAP"),
        .startup = variable("SEMIHOST_STARTUP"),
        .is_nano = is_on(variable("SEMIHOST_NANO")),
        .is_lean = is_on(variable("SEMIHOST_LEAN")),
    };
}

/* Some CMake projects ask for the compiler's version with its own arguments joined into one word,
 * with or without their spaces. The options that then follow the list are of no use for that. */
static void cut_options(char *tools) {
    static const char *const starts[] = {" --", "--param=", "--target="};
    for (size_t i = 0; i < COUNT(starts); i++) {
        char *option = strstr(tools, starts[i]);
        if (option)
            *option = 0;
    }
}

static struct settings settings_of_list(const char *list) {
    char *tools = text_of("%s", list), *cpu = strsep(&tools, ","), *nano = strsep(&tools, ",");
    cut_options(tools);
    return (struct settings){cpu, tools, "", "", "", .is_nano = is_on(nano)};
}

void apply_options(struct settings *settings, const struct arguments *arguments) {
    FOR_EACH (argument, arguments) {
        const char *option = argument->value, *value;
        if (argument->role != SETTING)
            continue;
        if (matches(option, "=*,*,*"))
            *settings = settings_of_list(option + 1);
        else if (is_equal(option, "-lean"))
            settings->is_lean = true;
        else if (is_equal(option, "-plain"))
            settings->is_plain = true;
        else if (is_equal(option, "-meson"))
            settings->is_for_meson = true;
        else if ((value = after(option, "-compiler=")))
            settings->compiler = value;
        else if ((value = after(option, "-map=")))
            settings->map = value;
        else if ((value = after(option, "-startup=")))
            settings->startup = value;
        else
            fail("unknown option '%s'", argument->word);
    }
}
