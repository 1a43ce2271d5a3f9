#include "shared.h"

#include <inttypes.h>
#include <stdlib.h>
#include <string.h>
#include <unistd.h>

#include "host/common/process.h"
#include "run.h"
#include "text.h"
#include "version_script.h"

/* These are for the program's own link. */
#define SYSTEM_LIBRARIES "c m gcc stdc++ pthread rt dl atomic"

static const char *tools, *object;

static const char *tool(const char *name) {
    return text_of("%s%s", tools, name);
}

/* With -r the linker looks for archives only, so a library of this kind is named in full. */
static const char *library_option(const char *name, const struct arguments *arguments) {
    FOR_EACH (folder, arguments)
        if (folder->role == LIBRARY_FOLDER && is_file(text_of("%s/lib%s.so", folder->value, name)))
            return text_of("-l:lib%s.so", name);
    return text_of("-l%s", name);
}

static void link_object(const char *gcc, const struct arguments *arguments) {
    struct words command = WORDS(gcc);
    FOR_EACH (argument, arguments) {
        if (argument->role == LIBRARY && !matches(argument->value, SYSTEM_LIBRARIES))
            add_word(&command, library_option(argument->value, arguments));
        else if (!(argument->role & (LIBRARY | OUTPUT | SHARED | TARGET)))
            ADD_WORDS(&command, argument->word, argument->second_word);
    }
    /* The last three leave nothing for the program's link to merge with its own: no C++ inline
     * function, no common variable, and no code that is still to be optimised. */
    ADD_WORDS(&command, "-o", object, "-r", "-nostdlib", "-Wl,--no-gc-sections",
              "-Wl,--force-group-allocation", "-Wl,-d", "-flinker-output=nolto-rel");
    must_run(command);
}

/* Adds those of the object's definitions that have that binding and are for anyone to replace. */
static void add_symbols(struct words *names, const char *binding, const char *mark) {
    enum { BINDING = 4, VISIBILITY, SECTION, NAME };
    const char *table = output_of(WORDS(tool("readelf"), "-sW", object).items, -1);
    if (!table)
        fail("%s cannot read what was linked", tool("readelf"));
    struct words rows = split(table, "\n");
    for (size_t i = 0; i < rows.count; i++) {
        struct words row = split(rows.items[i], " ");
        if (row.count > NAME && is_equal(row.items[BINDING], binding) &&
            is_equal(row.items[VISIBILITY], "DEFAULT") && !is_equal(row.items[SECTION], "UND"))
            add_word(names, text_of("%s%s", mark, row.items[row.count - 1]));
    }
}

/* `option` is objcopy's, and takes a file of names. */
static void change_symbols(const char *option, const struct words *names, const char *more) {
    const char *path = temporary("names");
    FILE *file = fopen(path, "w");
    for (size_t i = 0; file && i < names->count; i++)
        fprintf(file, "%s\n", names->items[i]);
    if (!file || ferror(file) || fclose(file) != 0)
        fail("cannot write %s", path);
    if (names->count)
        MUST_RUN(tool("objcopy"), text_of("%s=%s", option, path), object, more);
}

static void set_bindings(const struct arguments *arguments) {
    const char *version_script = NULL, *previous = "";
    bool binds_itself = false;
    FOR_EACH (argument, arguments) {
        if (argument->role != LINKER_WORD)
            continue;
        if (matches(previous, "--version-script -version-script"))
            version_script = argument->value;
        else if (matches(argument->value, "--version-script=* -version-script=*"))
            version_script = strchr(argument->value, '=') + 1;
        binds_itself |= matches(argument->value, "-Bsymbolic* --Bsymbolic*");
        previous = argument->value;
    }

    MUST_RUN(tool("objcopy"), "--localize-hidden", object);
    if (version_script) {
        struct words local = local_symbols(version_script);
        /* What has come from another library is weak. Made local, its variables would be there
         * twice. */
        add_symbols(&local, "WEAK", "!");
        change_symbols("--localize-symbols", &local, "--wildcard");
    }
    /* A definition that the library would keep for itself on Linux stays strong. If the program has
     * one too, the link then fails, and does not test the wrong code. */
    if (!binds_itself) {
        struct words exported = {0};
        add_symbols(&exported, "GLOBAL", "");
        change_symbols("--weaken-symbols", &exported, NULL);
    }
}

/* The program gets a copy of the code, which a later build of the library does not reach. So a
 * section goes with it, named for the content and holding the path, and semihost-run checks that.
 */
static void add_stamp(const char *output) {
    const char *path = *output == '/' ? output : text_of("%s/%s", realpath(".", NULL), output);
    write_file(temporary("path"), "w", path, strlen(path) + 1);
    size_t size = 0;
    const char *bytes = read_file(object, &size);
    MUST_RUN(tool("objcopy"), "--add-section",
             text_of(".semihost.library.%" PRIx64 "=%s", hash_of(bytes, size), temporary("path")),
             object);
}

void link_shared(const char *gcc, const struct arguments *arguments) {
    tools = text_of("%.*s", (int)(strlen(gcc) - strlen("gcc")), gcc);
    object = temporary("shared.o");
    link_object(gcc, arguments);
    if (!is_file(object)) /* As for --version. */
        return;
    const char *output = output_name(arguments), *archive = temporary("shared.a");
    set_bindings(arguments);
    add_stamp(output);
    MUST_RUN(tool("ar"), "rcsD", archive, object);

    size_t size = 0;
    const char *bytes = read_file(archive, &size);
    if (is_file(output))
        unlink(output);
    write_file(output, "w", bytes, size);
}
