#include "debugger.h"

#include <fcntl.h>
#include <signal.h>
#include <stdlib.h>
#include <string.h>
#include <sys/resource.h>
#include <sys/socket.h>
#include <sys/wait.h>
#include <unistd.h>

#include "host/common/prefix.h"
#include "host/common/process.h"
#include "host/service/service.h"

#define VARIABLE "SEMIHOST_GDB"

char *lack_of_python(const char *debugger) {
    enum { PATIENCE_MS = 5000 };
    char *command[] = {(char *)debugger,
                       "-nx",
                       "-batch",
                       "-ex",
                       "python import gdb, sys; print('Python', sys.version_info[0])",
                       NULL};
    struct ending ending = run_to_end(command, -1, PATIENCE_MS);
    /* If it is too slow, or runs out of memory, that may only mean that the machine is busy. */
    bool is_killed = WIFSIGNALED(ending.status) && WTERMSIG(ending.status) == SIGKILL;
    char *lack = is_killed || strstr(ending.output, "Python 3")
                     ? NULL
                     : text_of("%s cannot run Python 3: %s", debugger, reason_for(&ending));
    free_ending(&ending);
    return lack;
}

static void add_if_found(struct words *paths, const char *prefix, const char *name) {
    char *whole = text_of("%s%s", prefix, name);
    char *path = find_program((const char *[]){whole, NULL});
    if (path)
        add_word(paths, path);
    free(whole);
}

/* A vendor's plain GDB often has no Python. xPack's that has is called gdb-py3, and Arm's gdb-py.
 * To try one takes a tenth of a second, so that is done only if there is another to turn to. */
static char *choose_debugger(enum core core) {
    static const char *const names[] = {"gdb-py3", "gdb-py", "gdb"};
    struct words paths = {0};
    add_if_found(&paths, "", "gdb-multiarch");
    for (size_t i = 0; i < COUNT(names); i++)
        for (const char *const *prefix = architecture_of(core)->prefixes; *prefix; prefix++)
            add_if_found(&paths, *prefix, names[i]);
    char *chosen = NULL;
    for (size_t i = 0; i < paths.count; i++) {
        char *lack = !chosen && i + 1 < paths.count ? lack_of_python(paths.items[i]) : NULL;
        if (chosen || lack)
            free(paths.items[i]);
        else
            chosen = paths.items[i];
        free(lack);
    }
    free(paths.items);
    return chosen;
}

static const char *named_debugger(void) {
    const char *name = getenv(VARIABLE);
    return name && *name ? name : NULL;
}

const char *find_debugger(enum core core) {
    static char *path;
    if (!path)
        path = named_debugger() ? find_program((const char *[]){named_debugger(), NULL})
                                : choose_debugger(core);
    return path;
}

char *lack_of_named_debugger(void) {
    return named_debugger() ? text_of(VARIABLE " names %s, which is not found, or not executable",
                                      named_debugger())
                            : NULL;
}

const char *require_debugger(enum core core) {
    const char *path = find_debugger(core);
    if (path)
        return path;
    const char *lack = lack_of_named_debugger();
    fail("%s", lack ? lack
                    : "no GDB for this CPU found: install the package gdb-multiarch, or name one "
                      "in " VARIABLE);
}

struct words script_command(const char *debugger, const struct image *image, const char *module,
                            const char *call) {
    struct words command = {0};
    ADD_WORDS(&command, debugger, "-nx", "-batch-silent", "-iex", "set auto-load off",
              text_of("--se=%s", image->path),
              text_of("--command=%s", installed_path("share/semihost/semihost-gdb.py")), "-ex",
              text_of("python import semihost_gdb.%s as module; module.%s", module, call));
    return command;
}

struct script fork_script(void) {
    struct script script;
    script.keeper = fork_kept(&script.control);
    return script;
}

void become_script(struct words command, int log) {
    setsid();                                       /* Ctrl-C is for the runner. */
    setrlimit(RLIMIT_CORE, &(struct rlimit){0, 0}); /* It may abort if the server goes away. */
    signal(SIGINT, SIG_DFL);
    signal(SIGPIPE, SIG_DFL);
    dup2(open("/dev/null", O_RDONLY | O_CLOEXEC), STDIN_FILENO);
    dup2(log, STDOUT_FILENO);
    dup2(log, STDERR_FILENO);
    execv(command.items[0], command.items);
    _exit(STATUS_FAILURE);
}

void kill_script(const struct script *script) {
    if (shutdown(script->control, SHUT_WR) != 0)
        kill(script->keeper, SIGKILL);
}
