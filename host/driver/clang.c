#include "clang.h"

#include <string.h>

#include "host/common/process.h"
#include "run.h"
#include "text.h"

#define CXX_SOURCES "*.cc *.cp *.cxx *.cpp *.CPP *.c++ *.C *.ii *.hh *.hpp *.hxx"
#define OTHER_SOURCES "*.c *.i *.s *.S *.sx *.h"

static const struct {
    const char *options, *reason;
} refusals[] = {
    {"-flto -flto=*", "GCC's linker cannot read its bitcode"},
    {"-fsanitize=*address*", "the library's AddressSanitizer is made for GCC's checks"},
    {"--coverage -coverage -fprofile-arcs", "the library writes only GCC's counts"},
};

/* What GCC prints as it preprocesses nothing: its macros, and then its folders of headers. */
static struct ending ask_gcc(const struct toolchain *toolchain, const struct arguments *arguments,
                             bool is_cxx) {
    struct words command =
        WORDS("env", "-u", "CPATH", "-u", "C_INCLUDE_PATH", "-u", "CPLUS_INCLUDE_PATH", "LC_ALL=C");
    append(&command, command_of(toolchain->gcc, arguments, MACHINE | THREADS | SPECS));
    ADD_WORDS(&command, "-E", "-dM", "-Wp,-v", is_cxx ? "-xc++" : "-xc", "/dev/null");
    return run_to_end(command.items, -1, 0);
}

/* GCC's own headers are left out, since clang has its own. The rest come after those, as for GCC,
 * except for ours, which come first. */
static void add_folders(struct words *flags, const char *listing) {
    struct words lines = split(listing, "\n");
    for (size_t i = 0; i < lines.count; i++) {
        const char *folder = after(lines.items[i], " ");
        if (!folder || !is_folder(folder) || matches(folder, "*/include-fixed") ||
            is_file(text_of("%s/stddef.h", folder)))
            continue;
        bool is_ours = is_file(text_of("%s/semihost.h", folder));
        add_word(flags, text_of("%s%s", is_ours ? "-isystem" : "-idirafter", folder));
    }
}

struct words header_flags(const struct toolchain *toolchain, const struct arguments *arguments,
                          bool is_cxx) {
    struct words flags = WORDS("-Qunused-arguments");
    add_folders(&flags, ask_gcc(toolchain, arguments, is_cxx).errors);
    return flags;
}

static struct words clang_command(const struct settings *settings,
                                  const struct toolchain *toolchain,
                                  const struct arguments *arguments, bool is_cxx, unsigned roles) {
    struct ending answer = ask_gcc(toolchain, arguments, is_cxx);
    if (answer.status)
        fail("%s: %s", toolchain->gcc, reason_for(&answer));
    struct words command = WORDS(settings->compiler, toolchain->architecture->clang_target,
                                 "-Qunused-arguments", "-nostdlibinc");
    if (settings->is_cxx)
        add_word(&command, "--driver-mode=g++");
    append(&command, split(toolchain->architecture->clang_flags, " "));
    struct words macros = split(answer.output, "\n");
    for (size_t i = 0; i < macros.count; i++)
        if (after(macros.items[i], "#define __semihost_"))
            add_word(&command, text_of("-D%s", split(macros.items[i], " ").items[1]));
    /* As for GCC, the user's -isystem comes before all of these, and -idirafter after. */
    append(&command, command_of(NULL, arguments, roles & ~LAST_FOLDER));
    add_folders(&command, answer.errors);
    append(&command, command_of(NULL, arguments, LAST_FOLDER));
    return command;
}

/* `language` is that of the last -x before it. */
static bool is_cxx_source(const struct settings *settings, const char *name, const char *language) {
    if (!is_equal(language, "none"))
        return after(language, "c++");
    return matches(name, CXX_SOURCES) || (settings->is_cxx && matches(name, "*.c *.h"));
}

static bool has_cxx_source(const struct settings *settings, const struct arguments *arguments) {
    const char *language = "none";
    FOR_EACH (argument, arguments) {
        if (argument->role == LANGUAGE)
            language = argument->value;
        else if (argument->role == INPUT && is_cxx_source(settings, argument->value, language))
            return true;
    }
    return false;
}

static void check_options(const struct arguments *arguments) {
    FOR_EACH (argument, arguments)
        for (size_t i = 0; i < COUNT(refusals); i++)
            if (matches(argument->word, refusals[i].options))
                fail("%s does not work with clang: %s", argument->word, refusals[i].reason);
}

/* A header as an input is precompiled, and nothing is linked. */
static bool makes_header(const struct arguments *arguments) {
    FOR_EACH (argument, arguments)
        if (matches(argument->value, argument->role == LANGUAGE ? "*-header"
                                     : argument->role == INPUT  ? "*.h *.hh *.hpp *.hxx"
                                                                : ""))
            return true;
    return false;
}

struct arguments compile_with_clang(const struct settings *settings,
                                    const struct toolchain *toolchain,
                                    const struct arguments *arguments, int *status) {
    struct arguments link = {0};
    check_options(arguments);
    if (!links(arguments) || makes_header(arguments)) {
        bool is_cxx = has_cxx_source(settings, arguments);
        *status = run(clang_command(settings, toolchain, arguments, is_cxx, ~(FOR_LINK | SPECS)));
        return link;
    }

    const unsigned for_compiling =
        COMPILER | BOTH | MACHINE | THREADS | DEPENDENCIES | DEPENDENCY_FILE;
    const char *language = "none";
    FOR_EACH (argument, arguments) {
        const char *name = argument->value;
        if (argument->role == LANGUAGE) {
            language = name;
        } else if (argument->role == INPUT &&
                   (!is_equal(language, "none") || matches(name, CXX_SOURCES " " OTHER_SOURCES))) {
            bool is_cxx = is_cxx_source(settings, name, language);
            const char *object = temporary(text_of("%zu.o", link.count));
            struct words command =
                clang_command(settings, toolchain, arguments, is_cxx, for_compiling);
            /* A list of dependencies is the program's, and lies beside it. */
            if (last_of(arguments, DEPENDENCIES))
                ADD_WORDS(&command, "-MQ", output_name(arguments), "-MF",
                          dependency_file(arguments));
            ADD_WORDS(&command, "-c", "-x", language, name, "-o", object);
            if ((*status = run(command)))
                return (struct arguments){0};
            READ_ARGUMENTS(&link, object);
        } else if (argument->role &
                   (FOR_LINK | BOTH | MACHINE | THREADS | SPECS | INPUT | OUTPUT)) {
            add_argument(&link, argument);
        }
    }
    read_arguments(&link, split(toolchain->architecture->clang_link_flags, " "));
    return link;
}
