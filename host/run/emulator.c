#include "emulator.h"

#include <errno.h>
#include <signal.h>
#include <stdio.h>
#include <string.h>
#include <sys/mman.h>
#include <sys/resource.h>
#include <unistd.h>

#include "protocol/standard/runner.h"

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

static FILE *nameless_file(void) {
#ifdef MFD_CLOEXEC
    int fd = memfd_create("semihost-run", 0);
    if (fd >= 0)
        return fdopen(fd, "w");
#endif
    return tmpfile();
}

char **share_environment(const struct options *options) {
    static char *empty[1];
    static struct words variables;
    if (!options->clear_environment)
        add_words(&variables, (const char *const *)environ);
    for (size_t i = 0; i < options->variables.count; i++)
        set_variable(&variables, options->variables.items[i]);

    uint32_t signature = RUNNER_SIGNATURE;
    FILE *file = nameless_file();
    bool written = file && fwrite(&signature, sizeof signature, 1, file);
    for (size_t i = 0; written && i < variables.count; i++)
        written = fwrite(variables.items[i], strlen(variables.items[i]) + 1, 1, file);
    if (!written || dup2(fileno(file), RUNNER_DESCRIPTOR) < 0 || fclose(file) != 0)
        fail("cannot pass on the environment in descriptor %d: %s", RUNNER_DESCRIPTOR,
             strerror(errno));
    return variables.items ? variables.items : empty;
}

void become_emulator(const struct command *command, char **environment) {
    /* QEMU aborts on a lock-up, and its core dump would be of no use. */
    setrlimit(RLIMIT_CORE, &(struct rlimit){0, 0});
    signal(SIGPIPE, SIG_DFL);
    execve(command->words.items[0], command->words.items, environment);
    say("cannot run %s: %s", command->words.items[0], strerror(errno));
    _exit(STATUS_FAILURE);
}
