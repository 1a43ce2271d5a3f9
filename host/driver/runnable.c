#include "runnable.h"

#include <errno.h>
#include <stdlib.h>
#include <string.h>
#include <sys/stat.h>
#include <unistd.h>

#include "host/run/os/shell.h"
#include "text.h"
#include "toolchain.h"

/* GCC starts the driver again for make_runnable, by runnable.specs. These reach it there. */
#define FOR_MESON "SEMIHOST_FOR_MESON"
#define FOR_CHECK "SEMIHOST_PROBE"

struct words unix_macros(const struct settings *settings) {
    return WORDS("-D__unix__", "-D__unix", "-D__semihost_posix__",
                 settings->is_cxx ? "-D_GNU_SOURCE" : NULL);
}

/* Unix programs take int32_t for an int, in formats and in pointers. On 32-bit bare metal it is a
 * long, which is passed and stored in the same way. */
static const char *const int32_macros[][2] = {
    {"__INT32_TYPE__", "=int"},
    {"__UINT32_TYPE__", "=unsigned int"},
    {"__INT_LEAST32_TYPE__", "=int"},
    {"__UINT_LEAST32_TYPE__", "=unsigned int"},
    {"__INT32_MAX__", "=0x7fffffff"},
    {"__UINT32_MAX__", "=0xffffffffU"},
    {"__INT_LEAST32_MAX__", "=0x7fffffff"},
    {"__UINT_LEAST32_MAX__", "=0xffffffffU"},
    {"__INT32_C", "(c)=c"},
    {"__UINT32_C", "(c)=c ## U"},
};

void ask_for_runnable(struct arguments *flags, const struct settings *settings, bool is_check) {
    struct words words = unix_macros(settings);
    for (size_t i = 0; i < COUNT(int32_macros); i++) {
        const char *name = int32_macros[i][0], *definition = int32_macros[i][1];
        ADD_WORDS(&words, text_of("-U%s", name), text_of("-D%s%s", name, definition));
    }
    add_word(&words, "--specs=semihost/runnable.specs");
    read_arguments(flags, words);

    setenv("SEMIHOST_FRONT_END", in_prefix("/share/semihost"), true);
    setenv(FOR_MESON, settings->is_for_meson ? "1" : "", true);
    if (is_check)
        setenv(FOR_CHECK, "1", true);
}

/* A run that cannot be made must not pass for a failure that the test expects. So it ends by a
 * signal; or for Meson, which would accept that too, with the status that means an error there.
 * See shell.h for the line with /proc. */
static const char *script_text(void) {
    bool is_for_meson = *variable(FOR_MESON);
    return text_of("#!/bin/sh\n"
                   "# A program for semihost-run.\n"
                   "_semihost='%s'\n"
                   "[ -x \"$_semihost\" ] || _semihost=$(command -v semihost-run) ||\n"
                   "    { echo \"$0: semihost-run not found\" >&2; %s; }\n"
                   "[ ! -r /proc/self/environ ] ||\n"
                   "    { export " SHELL_CHANGES_VARIABLE
                   "=\"$(\"$_semihost\" " SHELL_CHANGES_OPTION ")\"; } </proc/self/environ\n"
                   "exec \"$_semihost\" --as-native%s -- \"$0\" \"$@\"\n",
                   escaped(in_prefix("/bin/semihost-run"), "'", "'\\", "'"),
                   is_for_meson ? "exit 99" : "kill -KILL $$",
                   is_for_meson ? " --error-status=99" : "");
}

static bool is_elf(const char *bytes) {
    return bytes && after(bytes, "\177ELF");
}

static const char *partial;

static void remove_partial(void) {
    unlink(partial);
}

/* The file becomes a few lines of shell that start semihost-run, and then the ELF file itself, so
 * that it can be copied or moved. The plain ELF file stays beside it, for a debugger. */
void make_runnable(const char *program) {
    size_t size;
    struct stat status;
    const char *image = read_file(program, &size), *script = script_text();
    /* Nothing was linked if the linker was only asked for its version, or wrote to /dev/null. */
    if (!is_elf(image) || stat(program, &status) != 0)
        return;
    partial = text_of("%s.%d.partial", program, (int)getpid());
    atexit(remove_partial);
    write_file(partial, "w", script, strlen(script));
    write_file(partial, "a", image, size);

    /* A file of that name that is something else is not ours to replace. It loses its right to be
     * executed, since a harness may run every such file that it finds. */
    const char *plain = text_of("%s.elf", program);
    bool keeps_plain =
        !*variable(FOR_CHECK) && (access(plain, F_OK) != 0 || is_elf(read_file(plain, NULL)));
    if (keeps_plain && rename(program, plain) == 0)
        chmod(plain, status.st_mode & 0666);
    chmod(partial, status.st_mode & 0777);
    if (rename(partial, program) != 0)
        fail("%s: %s", program, strerror(errno));
}
