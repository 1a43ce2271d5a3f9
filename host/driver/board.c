#include "board.h"

#include <errno.h>
#include <stdlib.h>
#include <string.h>
#include <sys/stat.h>
#include <unistd.h>

#include "text.h"
#include "toolchain.h"

/* As the user's shell spells it, so that the folders above a link are the ones that it shows. */
static char *working_folder(void) {
    struct stat named, real;
    const char *name = variable("PWD");
    bool is_right = *name == '/' && stat(name, &named) == 0 && stat(".", &real) == 0 &&
                    named.st_dev == real.st_dev && named.st_ino == real.st_ino;
    char *folder = is_right ? text_of("%s", name) : realpath(".", NULL);
    if (!folder)
        fail("the working directory: %s", strerror(errno));
    return folder;
}

/* A build moves into its subfolders, so a relative name is looked for from here upwards. */
static char *find_path(const char *setting, const char *name) {
    char *folder = *name == '/' ? text_of("%s", "") : working_folder();
    for (;;) {
        char *path = text_of("%s/%s", folder, name + (*name == '/')), *slash = strrchr(folder, '/');
        if (access(path, F_OK) == 0)
            return path;
        if (!slash)
            fail("%s names '%s', which is not there", setting, name);
        *slash = 0;
    }
}

static bool includes_ours(const char *script) {
    struct words lines = split(script, "\n");
    for (size_t i = 0; i < lines.count; i++)
        if (matches(lines.items[i], "*INCLUDE*semihost/*"))
            return true;
    return false;
}

struct words board_flags(const char *map, const char *startup) {
    if (!*map)
        fail("SEMIHOST_STARTUP needs SEMIHOST_MAP, the linker script that goes with it");
    if (strchr(map, '\n') || strchr(startup, '\n'))
        fail("a name in SEMIHOST_MAP or SEMIHOST_STARTUP has a line break");
    const char *path = find_path("SEMIHOST_MAP", map), *script = read_file(path, NULL);
    if (!script)
        fail("SEMIHOST_MAP names '%s', which is not a file that can be read", map);
    /* It may INCLUDE its neighbours. */
    int folder_length = (int)(strrchr(path, '/') + 1 - path);
    struct words flags = WORDS(text_of("-T%s", path), text_of("-L%.*s", folder_length, path));

    if (*startup || !includes_ours(script))
        ADD_WORDS(&flags, "-Wl,--wrap=main", in_prefix("/share/semihost/vendor.S"));
    if (*startup)
        add_word(&flags, "-nostartfiles");
    struct words names = split(startup, ":");
    for (size_t i = 0; i < names.count; i++) {
        path = find_path("SEMIHOST_STARTUP", names.items[i]);
        if (is_folder(path))
            add_word(&flags, text_of("-I%s", path));
        else if (matches(path, "*.c"))
            ADD_WORDS(&flags, "-xc", path, "-xnone"); /* A C++ compiler may be making the link. */
        else
            add_word(&flags, path);
    }
    return flags;
}

void aim_at_board(struct arguments *arguments, const struct words *flags) {
    struct arguments all = {0};
    if (last_of(arguments, INPUT | LIBRARY) &&
        !last_of(arguments, NO_LINK | SHARED | PARTIAL | SCRIPT))
        read_arguments(&all, *flags);
    else
        READ_ARGUMENTS(&all, "-DSEMIHOST_OWN_MAP"); /* See mk/asan.mk. */
    add_arguments(&all, arguments, ~0U);
    *arguments = all;
}

void add_board_dependencies(const struct arguments *arguments, const struct words *flags) {
    const char *list = dependency_file(arguments);
    char *target = read_file(list, NULL), *end = target;
    if (!target)
        return;
    while ((end = strchr(end, ':')) && end[1] != ' ' && end[1] != '\n')
        end++;
    if (!end)
        return;
    *end = 0;
    for (size_t i = 0; i < flags->count; i++) {
        const char *path = after(flags->items[i], "-T");
        path = path ? path : flags->items[i];
        if (*path != '/')
            continue;
        path = escaped(escaped(path, " #", "\\", ""), "$", "$", "");
        const char *rules = text_of("%s: %s\n%s:\n", target, path, path);
        write_file(list, "a", rules, strlen(rules));
    }
}
