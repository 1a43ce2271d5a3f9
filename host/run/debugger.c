#include "debugger.h"

#include <fcntl.h>
#include <signal.h>
#include <stdlib.h>
#include <string.h>
#include <sys/resource.h>
#include <sys/socket.h>
#include <unistd.h>

#include "host/service/service.h"
#include "prefix.h"
#include "process.h"

char *find_debugger(enum core core) {
    static const char *const arm[] = {"gdb-multiarch", "arm-none-eabi-gdb", NULL};
    static const char *const riscv[] = {"gdb-multiarch", "riscv64-unknown-elf-gdb",
                                        "riscv-none-elf-gdb", "riscv32-unknown-elf-gdb", NULL};
    return find_program(is_riscv(core) ? riscv : arm);
}

char *require_debugger(enum core core) {
    char *path = find_debugger(core);
    if (!path)
        fail("no GDB for this CPU found: install the package gdb-multiarch");
    return path;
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
