#include "environment.h"

#include <errno.h>
#include <string.h>

#include "host/run/os/descriptors.h"
#include "protocol/careful/runner.h"
#include "protocol/service/wire.h"

extern char **environ;

static void set_variable(struct words *variables, const char *entry) {
    size_t name_length = strcspn(entry, "=") + 1;
    for (size_t i = 0; i < variables->count; i++) {
        if (strncmp(variables->items[i], entry, name_length) == 0) {
            variables->items[i] = (char *)entry;
            return;
        }
    }
    add_word(variables, entry);
}

/* Gives the list, with those of --env added. */
static char **finish(struct words *variables, const struct options *options) {
    static char *empty[1];
    for (size_t i = 0; i < options->variables.count; i++)
        set_variable(variables, options->variables.items[i]);
    return variables->items ? variables->items : empty;
}

char **program_environment(const struct options *options) {
    static struct words variables;
    if (!options->clear_environment)
        add_words(&variables, (const char *const *)environ);
    return finish(&variables, options);
}

FILE *write_environment(char **environment, const struct image *image) {
    if (*environment && !can_name_descriptors() && image->record.reads_environment)
        fail("the program reads its environment, which cannot be passed on without /proc and "
             "/dev/fd: mount them, or give --clear-env");
    uint32_t signature = RUNNER_SIGNATURE;
    FILE *file = nameless_file();
    bool written = write_whole(file, &signature, sizeof signature);
    for (; written && *environment; environment++)
        written = write_whole(file, *environment, strlen(*environment) + 1);
    if (!written)
        fail("cannot pass on the environment: %s", strerror(errno));
    return file;
}

/* The emulator needs the runner's own, to find its libraries and settings. But without the service,
 * it is the emulator that runs the program's commands, and those must get the program's. */
char **emulator_environment(const struct options *options, const struct image *image) {
    static struct words variables;
    if (can_have_service() && image->record.has_service)
        return environ;
    bool clears = options->clear_environment && image->record.reads_environment;
    for (char **entry = environ; *entry; entry++)
        if (!clears || strncmp(*entry, "LD_", 3) == 0 || strncmp(*entry, "QEMU_", 5) == 0)
            add_word(&variables, *entry);
    return finish(&variables, options);
}
