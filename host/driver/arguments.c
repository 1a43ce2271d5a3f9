#include "arguments.h"

#include <string.h>

#include "response.h"

enum form {
    EXACT,  /* -c */
    JOINED, /* -mcpu=cortex-m3 */
    APART,  /* -Xlinker word */
    EITHER, /* -ofile, or -o file */
};

/* The first row that matches counts. An option that has no role of its own needs a row only if its
 * value may stand apart, since that would be taken for an input. */
static const struct option {
    enum role role;
    enum form form;
    const char *names; /* With a space after each. */
} options[] = {
    {SETTING, JOINED, "--semihost --param=semihost "},
    {TO_OBJECT, EXACT, "-c "},
    {TO_TEXT, EXACT, "-E "},
    {TO_OTHER, EXACT, "-S -M -MM -fsyntax-only "},
    {DEPENDENCIES, EXACT, "-MD -MMD "},
    {DEPENDENCY_FILE, EITHER, "-MF "},
    {OUTPUT, JOINED, "--output= "},
    {OUTPUT, APART, "--output "},
    {OUTPUT, EITHER, "-o "},
    {LANGUAGE, EITHER, "-x "},
    {QUESTION, JOINED, "-print- --print- -dumpmachine -dumpspecs "},
    {TARGET, JOINED, "--target= "},
    {TARGET, APART, "-target "},
    {SPECS, JOINED, "--specs= -specs= "},
    {SPECS, APART, "--specs -specs "},
    {SPECS, EITHER, "-B "},
    {MACHINE, JOINED, "-mcpu= -march= -mabi= -mfloat-abi= -mfpu= -mcmodel= "},
    {MACHINE, EXACT, "-mthumb -marm -mno-relax -nostdinc -nostdinc++ "},
    {BOTH, EXACT, "-v -### -fshort-enums -fno-short-enums -Ofast -ffast-math "},
    {THREADS, EXACT,
     "-pthread -D__semihost_posix__ -DSEMIHOST_NO_THREADS -DSEMIHOST_NO_THREADS=1 "},
    {LAST_FOLDER, EITHER, "-idirafter "},
    {COMPILER, JOINED, "-undef -emit- "},
    {COMPILER, EITHER,
     "-D -U -I -MT -MQ -include -imacros -isystem -iquote -isysroot -iprefix "
     "-iwithprefixbefore -iwithprefix "},
    {COMPILER, APART,
     "-Xassembler -Xpreprocessor -Xclang -mllvm -include-pch -MJ --param --sysroot -aux-info "
     "-dumpbase -dumpbase-ext -dumpdir -wrapper "},
    {LINKER_WORD, JOINED, "-Wl, "},
    {LINKER_WORD, APART, "-Xlinker "},
    {SHARED, EXACT, "-shared --shared "},
    {PARTIAL, EXACT, "-r "},
    {PIE, EXACT, "-pie "},
    {NO_START_FILES, EXACT, "-nostartfiles "},
    {LINK, EXACT, "-s -n -N -no-pie -nostdlib -nodefaultlibs -nolibc -rdynamic "},
    {LINK, JOINED, "-static -fuse-ld= --entry= -Ttext= -Tdata= -Tbss= -Ttext- "},
    {LINK, EITHER, "-Ttext -Tdata -Tbss -u -e -z "},
    {SCRIPT, EITHER, "-T "},
    {LIBRARY, EITHER, "-l "},
    {LIBRARY_FOLDER, EITHER, "-L "},
};

/* What follows the option's name in `word`, or null if that is another option. */
static const char *match(const struct option *option, const char *word) {
    bool may_join = option->form == JOINED || option->form == EITHER;
    for (const char *name = option->names; *name; name = strchr(name, ' ') + 1) {
        size_t length = strcspn(name, " ");
        if (strncmp(word, name, length) == 0 && (may_join || !word[length]))
            return word + length;
    }
    return NULL;
}

/* `next` is the word after it, or null. */
static struct argument argument_of(const char *word, const char *next) {
    if (word[0] != '-' || !word[1])
        return (struct argument){INPUT, word, NULL, word};
    /* The rows for an option whose value stands apart come first: -include-pch is no -include. */
    for (const struct option *option = options; option < options + COUNT(options); option++)
        if (next && (option->form == APART || option->form == EITHER) && match(option, word) &&
            !*match(option, word))
            return (struct argument){option->role, word, next, next};
    for (const struct option *option = options; option < options + COUNT(options); option++)
        if (match(option, word))
            return (struct argument){option->role, word, NULL, match(option, word)};
    return (struct argument){COMPILER, word, NULL, ""};
}

/* -Wl,a,b means -Wl,a -Wl,b, which is easier to search. */
static void add_linker_words(struct arguments *list, const char *words) {
    for (char *rest = text_of("%s", words), *word; (word = strsep(&rest, ","));)
        add_argument(list, &(struct argument){LINKER_WORD, text_of("-Wl,%s", word), NULL, word});
}

void read_arguments(struct arguments *list, struct words words) {
    struct words all = expand_response_files(words);
    for (size_t i = 0; i < all.count; i++) {
        struct argument argument = argument_of(all.items[i], all.items[i + 1]);
        if (argument.role == LINKER_WORD && after(argument.word, "-Wl,"))
            add_linker_words(list, argument.value);
        else
            add_argument(list, &argument);
        i += argument.second_word != NULL;
    }
}

void add_argument(struct arguments *list, const struct argument *argument) {
    list->items = resize(list->items, (list->count + 1) * sizeof *list->items);
    list->items[list->count++] = *argument;
}

void add_arguments(struct arguments *list, const struct arguments *more, unsigned roles) {
    FOR_EACH (argument, more)
        if (argument->role & roles)
            add_argument(list, argument);
}

const struct argument *last_of(const struct arguments *list, unsigned roles) {
    const struct argument *last = NULL;
    FOR_EACH (argument, list)
        if (argument->role & roles)
            last = argument;
    return last;
}

const char *output_name(const struct arguments *list) {
    const struct argument *output = last_of(list, OUTPUT);
    return output ? output->value : "a.out";
}

const char *dependency_file(const struct arguments *list) {
    const struct argument *named = last_of(list, DEPENDENCY_FILE);
    const struct argument *input = last_of(list, INPUT);
    const char *output = output_name(list);
    if (input && last_of(list, TO_OBJECT) && !last_of(list, OUTPUT))
        output = strrchr(input->value, '/') ? strrchr(input->value, '/') + 1 : input->value;
    const char *dot = strrchr(output, '.');
    size_t length = dot && !strchr(dot, '/') ? (size_t)(dot - output) : strlen(output);
    return named ? named->value : text_of("%.*s.d", (int)length, output);
}

bool links(const struct arguments *list) {
    return !last_of(list, NO_LINK) && last_of(list, INPUT | LIBRARY | LINKER_WORD);
}

struct words command_of(const char *program, const struct arguments *list, unsigned roles) {
    struct words command = WORDS(program);
    FOR_EACH (argument, list)
        if (argument->role & roles)
            ADD_WORDS(&command, argument->word, argument->second_word);
    return command;
}
