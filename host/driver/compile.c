#include "compile.h"

#include <inttypes.h>
#include <stdlib.h>
#include <string.h>
#include <sys/stat.h>

#include "board.h"
#include "check.h"
#include "clang.h"
#include "host/common/process.h"
#include "run.h"
#include "runnable.h"
#include "shared.h"
#include "text.h"

static bool uses_clang(const struct settings *settings) {
    return *settings->compiler && !is_equal(settings->compiler, "gcc");
}

/* If it `is_last`, the driver may turn into the compiler, and then this does not return. */
static int run_once(const struct settings *settings, const struct toolchain *toolchain,
                    struct arguments arguments, bool is_last) {
    if (uses_clang(settings) && !last_of(&arguments, QUESTION)) {
        int status = 0;
        arguments = compile_with_clang(settings, toolchain, &arguments, &status);
        if (!arguments.count)
            return status;
    }
    if (!settings->is_plain && last_of(&arguments, SHARED) && links(&arguments)) {
        link_shared(toolchain->driver, &arguments);
        return 0;
    }
    struct words command = command_of(toolchain->driver, &arguments, ~TARGET);
    if (is_last)
        finish_with(command);
    return run(command);
}

int run_check(const struct settings *settings, const struct toolchain *toolchain,
              const struct arguments *arguments) {
    bool had_script;
    struct arguments own = for_emulator(arguments, &had_script);
    int status = run_once(settings, toolchain, own, !had_script);
    if (!status || !had_script)
        return status;
    /* If the project's other flags need its script, it gets that after all. */
    struct arguments whole = {0};
    add_arguments(&whole, arguments, ~0U);
    read_arguments(&whole, check_flags(false, true));
    return run_once(settings, toolchain, whole, true);
}

int run_compiler(const struct settings *settings, const struct toolchain *toolchain,
                 struct arguments arguments) {
    if (is_check(&arguments)) {
        read_arguments(&arguments,
                       check_flags(settings->is_lean, *settings->map || *settings->startup));
        return run_check(settings, toolchain, &arguments);
    }
    if (!*settings->map && !*settings->startup)
        return run_once(settings, toolchain, arguments, true);

    struct words flags = board_flags(settings->map, settings->startup);
    aim_at_board(&arguments, &flags);
    bool lists = last_of(&arguments, TO_OBJECT) && last_of(&arguments, DEPENDENCIES);
    int status = run_once(settings, toolchain, arguments, !lists);
    if (lists && !status)
        add_board_dependencies(&arguments, &flags);
    return status;
}

static const char *stamp_of(const char *program) {
    struct stat status = {0};
    const char *path = find_program((const char *[]){program, NULL});
    if (path)
        stat(path, &status);
    return text_of("%s %jd %jd", program, (intmax_t)status.st_size, (intmax_t)status.st_mtime);
}

/* See host/build/cache-key.h. A cache either has the source preprocessed first, or is ccache, which
 * sets that variable so that it is not run twice. */
static void add_cache_key(struct arguments *arguments, const struct settings *settings,
                          const struct toolchain *toolchain) {
    if (!last_of(arguments, TO_TEXT) && !getenv("CCACHE_DISABLE"))
        return;
    const char *key =
        text_of("%s\n%s\n%s\n%s\n%d%d", stamp_of(toolchain->driver), stamp_of(settings->compiler),
                settings->map, settings->startup, settings->is_plain, settings->is_cxx);
    for (size_t i = 0; i < toolchain->flags.count; i++)
        key = text_of("%s\n%s", key, toolchain->flags.items[i]);
    READ_ARGUMENTS(
        arguments, "-include", in_prefix("/share/semihost/cache-key.h"),
        text_of("-DSEMIHOST_CACHE_KEY=\"<semihost %" PRIx64 ">\"", hash_of(key, strlen(key))));
}

/* ccache runs no preprocessor for some sources, and so cannot be told. But it keeps this warning,
 * and shows it each time that it gives the object. */
static void warn_of_cache(const struct settings *settings, const struct arguments *arguments) {
    const struct argument *source = last_of(arguments, INPUT);
    if (getenv("CCACHE_DISABLE") && source && matches(source->value, "*.s *.i *.ii") &&
        last_of(arguments, TO_OBJECT) && !last_of(arguments, SETTING | MACHINE | LANGUAGE))
        say("warning: this object of %s is for %s, and ccache will give it for any SEMIHOST_CPU: "
            "add -mcpu or -march to the command, or leave ccache out",
            source->value, *settings->cpu ? settings->cpu : "the default CPU");
}

int compile(const struct settings *settings, const struct arguments *given) {
    if (uses_clang(settings) && !find_program((const char *[]){settings->compiler, NULL}))
        fail("SEMIHOST_COMPILER names '%s', which is not there", settings->compiler);
    struct toolchain toolchain = find_toolchain(settings);
    struct arguments arguments = {0};
    read_arguments(&arguments, toolchain.flags);
    if (!settings->is_plain)
        ask_for_runnable(&arguments, settings, is_check(given));
    /* A program is always linked for one address. */
    add_arguments(&arguments, given, ~(SETTING | (settings->is_plain ? 0 : PIE)));
    add_cache_key(&arguments, settings, &toolchain);
    warn_of_cache(settings, given);
    return run_compiler(settings, &toolchain, arguments);
}
