#include "tools.h"

#include <string.h>

#include "board.h"
#include "check.h"
#include "clang.h"
#include "compile.h"
#include "host/common/process.h"
#include "run.h"
#include "runnable.h"
#include "shared.h"
#include "text.h"
#include "version_script.h"

/* CPU [nano] [lean]. Only SEMIHOST_TOOLS comes from the environment. */
static struct settings settings_of_words(const char *const *words) {
    if (!*words || !**words || **words == '-')
        fail("usage: compiler CPU [nano] [lean], as in cortex-m3, cortex-m4-hard or rv32imac");
    struct settings settings = {*words, variable("SEMIHOST_TOOLS"), "", "", "", .is_plain = true};
    while (*++words) {
        settings.is_nano |= is_equal(*words, "nano");
        settings.is_lean |= is_equal(*words, "lean");
        if (**words && !matches(*words, "nano lean"))
            fail("a word after the CPU can only be nano or lean, not '%s'", *words);
    }
    return settings;
}

/* An install that is staged under DESTDIR sets SEMIHOST_PREFIX to where it will be. */
static int print_flags(struct words flags) {
    const char *here = in_prefix("/lib/semihost/"), *prefix = variable("SEMIHOST_PREFIX");
    for (size_t i = 0; *prefix && i < flags.count; i++) {
        const char *flag = flags.items[i], *path = strstr(flag, here);
        if (path)
            flags.items[i] = text_of("%.*s%s/lib/semihost/%s", (int)(path - flag), flag, prefix,
                                     after(path, here));
    }
    print_lines(&flags);
    return 0;
}

static struct arguments arguments_of(struct words words) {
    struct arguments arguments = {0};
    read_arguments(&arguments, words);
    return arguments;
}

/* CPU [nano] [lean]: prints the C compiler and the flags that build plain ELF files. */
static int print_compiler(const char *const *words) {
    struct settings settings = settings_of_words(words);
    struct toolchain toolchain = find_toolchain(&settings);
    struct arguments flags = arguments_of(toolchain.flags);
    struct words trial = command_of(toolchain.gcc, &flags, MACHINE);
    ADD_WORDS(&trial, "-fsyntax-only", "-xc", "/dev/null");
    if (!output_of(trial.items, -1))
        fail("%s does not know the CPU '%s'", toolchain.gcc, settings.cpu);
    return print_flags(command_of(toolchain.gcc, &flags, ~0U));
}

/* c|c++ plain|runnable CPU [nano] [lean]: prints what clangd and clang-tidy must find in a command
 * of the driver's, since they cannot see what it adds. None of it changes what the driver does. */
static int print_editor_flags(const char *const *words) {
    struct settings settings = settings_of_words(words + 2);
    settings.is_cxx = is_equal(words[0], "c++");
    struct toolchain toolchain = find_toolchain(&settings);
    struct arguments own = arguments_of(toolchain.flags);
    struct words flags = WORDS(toolchain.architecture->clang_target);
    append(&flags, command_of(NULL, &own, MACHINE));
    if (is_equal(words[1], "runnable")) {
        append(&flags, unix_macros(&settings));
        read_arguments(&own, unix_macros(&settings));
        if (!settings.is_lean)
            add_word(&flags, "-D__semihost_threads__");
    }
    append(&flags, header_flags(&toolchain, &own, settings.is_cxx));
    return print_flags(flags);
}

/* MAP [STARTUP] */
static int print_board_flags(const char *const *words) {
    return print_flags(board_flags(words[0], words[1] ? words[1] : ""));
}

/* [lean|board] */
static int print_check_flags(const char *const *words) {
    const char *word = *words ? *words : "";
    return print_flags(check_flags(is_equal(word, "lean"), is_equal(word, "board")));
}

/* SCRIPT */
static int print_local_symbols(const char *const *words) {
    return print_flags(local_symbols(*words));
}

static bool has_word(const struct arguments *arguments, const char *pattern) {
    FOR_EACH (argument, arguments)
        if (matches(argument->word, pattern))
            return true;
    return false;
}

/* COMPILER OPTION...: CMake sends each link of a check this way, and its archiver too. */
static int for_check(const char *const *words) {
    struct arguments arguments = arguments_of(words_of(words + 1));
    if (!has_word(&arguments, "--specs=semihost*"))
        finish_with(words_of(words));
    struct settings settings = {.compiler = "", .is_plain = true};
    return run_check(&settings, &(struct toolchain){.driver = *words}, &arguments);
}

static int run_given_compiler(struct settings settings, const char *const *words) {
    struct arguments arguments = arguments_of(words_of(words + 1));
    settings.compiler = "";
    settings.is_plain = true;
    settings.is_lean = has_word(&arguments, "--specs=semihost-lean.specs");
    return run_compiler(&settings, &(struct toolchain){.driver = *words}, arguments);
}

/* COMPILER OPTION... */
static int for_board(const char *const *words) {
    return run_given_compiler(settings_of_environment(), words);
}

/* [--semihost-map=FILE --semihost-startup=FILES] COMPILER OPTION...: users have cross files that
 * name it. */
static int for_meson(const char *const *words) {
    struct settings settings = {.map = "", .startup = ""};
    for (; words[1] && after(*words, "--semihost-"); words++) {
        struct arguments option = arguments_of(WORDS(*words));
        apply_options(&settings, &option);
    }
    return run_given_compiler(settings, words);
}

/* OUTPUT COMPILER OPTION... */
static int link_shared_as(const char *const *words) {
    struct arguments arguments = arguments_of(words_of(words + 2));
    READ_ARGUMENTS(&arguments, "-o", words[0]);
    link_shared(words[1], &arguments);
    return 0;
}

/* [-o PROGRAM] */
static int make_output_runnable(const char *const *words) {
    const char *program = "a.out";
    while (*words)
        program = *words++;
    make_runnable(program);
    return 0;
}

static const struct {
    const char *name;
    int (*run)(const char *const *words);
    size_t least_words;
} tools[] = {
/* The build reads the names from these lines. */
#define TOOL(name, ...)                                                                            \
    { name, __VA_ARGS__ }
    TOOL("compiler", print_compiler, 0),
    TOOL("editor-flags", print_editor_flags, 3),
    TOOL("board-flags", print_board_flags, 1),
    TOOL("check-flags", print_check_flags, 0),
    TOOL("local-symbols", print_local_symbols, 1),
    TOOL("for-check", for_check, 1),
    TOOL("for-board", for_board, 1),
    TOOL("meson/compile", for_meson, 1),
    TOOL("link-shared", link_shared_as, 2),
    TOOL("make-runnable", make_output_runnable, 0),
};

int run_tool(const char *name, const char *const *words) {
    for (size_t i = 0; i < COUNT(tools); i++) {
        if (!is_equal(name, tools[i].name))
            continue;
        if (words_of(words).count < tools[i].least_words)
            fail("%s needs more arguments", name);
        return tools[i].run(words);
    }
    fail("there is no tool '%s'", name);
}
