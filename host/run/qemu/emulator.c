#include "emulator.h"

#include <errno.h>
#include <fcntl.h>
#include <signal.h>
#include <stdio.h>
#include <string.h>
#include <sys/resource.h>
#include <unistd.h>

#include "environment.h"
#include "host/common/process.h"
#include "host/run/os/descriptors.h"
#include "host/run/os/signals.h"
#include "protocol/careful/runner.h"
#include "protocol/service/wire.h"

/* Descriptors with fixed numbers need a limit on open files that is above them. */
static void allow_descriptor(int fd) {
    struct rlimit limit;
    if (getrlimit(RLIMIT_NOFILE, &limit) != 0 || limit.rlim_cur > (rlim_t)fd)
        return;
    limit.rlim_cur = limit.rlim_max > (rlim_t)fd ? (rlim_t)fd + 1 : limit.rlim_max;
    setrlimit(RLIMIT_NOFILE, &limit);
}

/* Whether something that the user has given, other than the program, may name one. */
static bool may_use_descriptors(const struct options *options) {
    return options->emulator || options->emulator_options.count ||
           strstr(options->program[0], "/fd/") ||
           (options->gdb_server && strpbrk(options->gdb_server, "|/"));
}

void prepare_for_program(struct service_settings *settings, const struct options *options,
                         const struct image *image) {
    settings->environment = program_environment(options);
    FILE *file = write_environment(settings->environment, image);
    settings->environment_file = fileno(file);
    settings->tells_events = image->record.knows_events;
    settings->may_restart = options->allow_reset;
    settings->has_slow_traps = options->gdb_server;
    settings->has_seed = options->has_seed;
    settings->seed = options->seed;
    describe_descriptors(settings);
    allow_descriptor(SERVICE_FOLDER_DESCRIPTOR);
    if (image->copy) /* It is for the emulator, and not for the program's commands. */
        keep_on_exec(image->copy, false);
    bool served = can_have_service();
    if (served && !start_service(settings))
        fail("cannot start the service, which needs 'ulimit -n' to be %d or more: %s",
             SERVICE_FOLDER_DESCRIPTOR + 1, strerror(errno));
    if (image->copy)
        keep_on_exec(image->copy, true);
    if (served && image->record.inherits && !may_use_descriptors(options))
        release_descriptors();

    /* A program that knows nothing of the service reads its environment from this descriptor. It
     * would take a missing one for an empty environment, so it must not be run without. */
    allow_descriptor(RUNNER_DESCRIPTOR);
    if (dup2(fileno(file), RUNNER_DESCRIPTOR) < 0 && image->record.reads_environment &&
        !(served && image->record.has_service))
        fail("cannot pass on the environment in descriptor %d: raise 'ulimit -n' above that",
             RUNNER_DESCRIPTOR);
    fclose(file);
}

/* An old QEMU reads into a block from malloc and copies all of it to the program, however
 * little it has read. That would put rubbish after the data, in a buffer that the program has
 * cleared so as to end a string. With these settings glibc clears each block, so it is zeros. */
static char **with_cleared_blocks(char **environment) {
    static const char name[] = "GLIBC_TUNABLES=";
    struct words variables = {0};
    const char *others = "";
    for (; *environment; environment++)
        if (strncmp(*environment, name, strlen(name)) == 0)
            others = *environment + strlen(name);
        else
            add_word(&variables, *environment);
    add_word(&variables, text_of("%s%s%sglibc.malloc.perturb=255:glibc.malloc.tcache_count=0", name,
                                 others, *others ? ":" : ""));
    return variables.items;
}

void become_emulator(const struct command *command, char **environment) {
    if (command->is_old)
        environment = with_cleared_blocks(environment);
    /* QEMU aborts on a lock-up, and its core dump would be of no use. */
    setrlimit(RLIMIT_CORE, &(struct rlimit){0, 0});
    signal(SIGPIPE, SIG_DFL);
    block_requests(command->passes_signals_on);
    execve(command->words.items[0], command->words.items, environment);
    say("cannot run %s: %s", command->words.items[0], strerror(errno));
    _exit(STATUS_FAILURE);
}
