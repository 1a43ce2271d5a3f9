/* --debug: GDB in the foreground, with host/gdb/semihost_gdb/debugging.py. On QEMU, each of its
 * connections is given a run of its own. On a board, GDB itself loads the program and serves it. */
#include <errno.h>
#include <fcntl.h>
#include <signal.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>
#include <sys/socket.h>
#include <sys/un.h>
#include <sys/wait.h>
#include <unistd.h>

#include "debugger.h"
#include "host/common/prefix.h"
#include "host/common/process.h"
#include "host/run/image/load.h"
#include "host/run/qemu/emulator.h"
#include "run.h"

/* Not under TMPDIR, which may be too long for a socket or need quoting for GDB. */
static char folder[] = "/tmp/semihost-run.XXXXXX";
static struct sockaddr_un address = {.sun_family = AF_UNIX};

static void remove_socket(void) {
    unlink(address.sun_path);
    rmdir(folder);
}

static void stop(int number) {
    remove_socket();
    _exit(128 + number);
}

/* In a folder that only this user can enter, because whoever connects can run commands. */
static int listen_privately(void) {
    if (!mkdtemp(folder))
        fail("cannot make %s: %s", folder, strerror(errno));
    snprintf(address.sun_path, sizeof address.sun_path, "%s/gdb", folder);
    signal(SIGTERM, stop);
    signal(SIGHUP, stop);
    int fd = socket(AF_UNIX, SOCK_STREAM, 0);
    if (fd < 0 || bind(fd, (struct sockaddr *)&address, sizeof address) != 0 || listen(fd, 1) != 0)
        fail("cannot listen on %s: %s", address.sun_path, strerror(errno));
    keep_on_exec(fd, false);
    return fd;
}

/* If standard input has been redirected it is the program's, and GDB needs the terminal for its
 * commands. Gives -1 if it has not, or if this is not a terminal's foreground job, as in a script.
 */
static int open_terminal(void) {
    int fd = isatty(STDIN_FILENO) ? -1 : open("/dev/tty", O_RDWR | O_CLOEXEC);
    if (fd < 0 || tcgetpgrp(fd) == getpgrp())
        return fd;
    close(fd);
    return -1;
}

static void leave_keys_to_debugger(void) {
    signal(SIGINT, SIG_IGN);
    signal(SIGQUIT, SIG_IGN);
}

/* It calls `function` of debugging.py with `argument`, and then runs `commands`. */
static pid_t start_debugger(const struct image *image, const char *function, const char *argument,
                            const char *const *commands) {
    struct words words = {0};
    int terminal = open_terminal();
    const char *debugger = require_debugger(image->core);
    pid_t child = fork_dependent();
    if (child) {
        leave_keys_to_debugger();
        close(terminal);
        return child;
    }
    int input = dup(STDIN_FILENO);
    if (terminal >= 0)
        dup2(terminal, STDIN_FILENO);
    ADD_WORDS(&words, debugger, "-q", text_of("--se=%s", image->path),
              text_of("--command=%s", installed_path("share/semihost/semihost-gdb.py")), "-ex",
              text_of("python import semihost_gdb.debugging as module; "
                      "module.%s(%s, module.Input(%d, %d))",
                      function, argument, input, terminal >= 0));
    add_words(&words, commands);
    execv(debugger, words.items);
    say("cannot run %s: %s", debugger, strerror(errno));
    _exit(STATUS_FAILURE);
}

static int status_of(int wait_status) {
    return WIFEXITED(wait_status) ? WEXITSTATUS(wait_status) : STATUS_FAILURE;
}

/* The program is read again, since it may have been built again. */
static _Noreturn void run_for(int connection, struct options options, const char *path) {
    static struct image image;
    setsid(); /* Ctrl-C is for GDB. */
    const int numbers[] = {SIGINT, SIGQUIT, SIGTERM, SIGHUP};
    for (size_t i = 0; i < COUNT(numbers); i++)
        signal(numbers[i], SIG_DFL);
    keep_on_exec(connection, false);
    options.debug_connection = connection;
    load_image(&image, path);
    exit(supervise(&qemu_machine, &options, &image));
}

static int debug_on_qemu(const struct options *options, const struct image *image) {
    enum { LOOK_MS = 50 };
    static struct command command;
    build_command(&command, options, image); /* A program that cannot be run needs no GDB. */
    require_debugger(image->core);
    int listener = listen_privately(), status;
    /* These work in a GDB that has no Python, too. */
    const char *commands[] = {
        "-ex", "set remotetimeout 60", "-ex", text_of("target remote %s", address.sun_path),
        "-ex", "tbreak main",          "-ex", "continue",
        NULL};
    pid_t debugger = start_debugger(image, "on_qemu", text_of("'%s'", address.sun_path), commands);
    while (waitpid(debugger, &status, WNOHANG) != debugger) {
        bool has_caller = poll(&(struct pollfd){.fd = listener, .events = POLLIN}, 1, LOOK_MS) > 0;
        int connection = has_caller ? accept(listener, NULL, NULL) : -1;
        if (connection < 0)
            continue;
        pid_t run = fork_dependent();
        if (!run) {
            close(listener);
            run_for(connection, *options, image->path);
        }
        close(connection);
        wait_for(run);
    }
    remove_socket();
    return status_of(status);
}

/* A server that GDB has started must not outlive the run, so GDB is under a keeper. That does not
 * pass a status on, which comes by a pipe. */
static int debug_on_board(struct options options, const struct image *image) {
    struct service_settings settings = {.detached = true};
    server_machine.prepare(&options, image);
    options.allow_reset = true; /* That is how `run` looks to the service. */
    prepare_for_program(&settings, &options, image);
    int texts = write_server_settings(&options, image), ends[2];
    uint8_t status = STATUS_FAILURE;
    make_pipe(ends);
    struct script script = fork_script();
    if (script.keeper < 0)
        fail("cannot start GDB: %s", strerror(errno));
    if (!script.keeper) {
        pid_t debugger = start_debugger(image, "on_board", text_of("%d", texts),
                                        (const char *[]){"-ex", "run", NULL});
        tell_service_of_emulator(debugger);
        status = (uint8_t)status_of(wait_for(debugger));
        _exit(write(ends[1], &status, 1) != 1);
    }
    leave_keys_to_debugger();
    close(ends[1]);
    wait_for(script.keeper);
    stop_service(false);
    return read(ends[0], &status, 1) == 1 ? status : STATUS_FAILURE;
}

int debug(const struct options *options, struct image *image) {
    prefer_file_beside(image, options->program[0]);
    return options->gdb_server ? debug_on_board(*options, image) : debug_on_qemu(options, image);
}
