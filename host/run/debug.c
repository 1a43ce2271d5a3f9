/* --debug: QEMU in the background, and GDB on the terminal. */
#include <errno.h>
#include <signal.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>
#include <sys/socket.h>
#include <sys/un.h>
#include <sys/wait.h>
#include <unistd.h>

#include "host/common/process.h"
#include "host/run/debugger.h"
#include "host/run/qemu/emulator.h"
#include "host/run/qemu/environment.h"
#include "host/run/run.h"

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
    atexit(remove_socket);
    int fd = socket(AF_UNIX, SOCK_STREAM, 0);
    if (fd < 0 || bind(fd, (struct sockaddr *)&address, sizeof address) != 0 || listen(fd, 1) != 0)
        fail("cannot listen on %s: %s", address.sun_path, strerror(errno));
    return fd;
}

int debug(struct command *command, const struct options *options, const struct image *image) {
    const char *debugger = require_debugger(image->core);
    struct service_settings settings = {.detached = true};
    prepare_for_program(&settings, options, image);
    int listener = listen_privately();
    ADD_WORDS(&command->words, "-S", "-gdb", "chardev:semihost-stub", "-chardev",
              text_of("socket,id=semihost-stub,server=on,wait=off,fd=%d", listener));
    pid_t emulator = fork_dependent();
    if (!emulator) {
        setsid(); /* Ctrl-C is for GDB. */
        become_emulator(command, emulator_environment(options, image));
    }
    tell_service_of_emulator(emulator);
    close(listener);

    pid_t child = fork_dependent();
    if (!child) {
        execl(debugger, debugger, "-q", "-se", image->path, "-ex",
              text_of("target remote %s", address.sun_path), "-ex", "tbreak main", "-ex",
              "continue", (char *)NULL);
        say("cannot run %s: %s", debugger, strerror(errno));
        _exit(STATUS_FAILURE);
    }
    signal(SIGINT, SIG_IGN);
    signal(SIGTERM, stop);
    signal(SIGHUP, stop);
    int status = wait_for(child);
    kill(emulator, SIGKILL);
    wait_for(emulator);
    stop_service(false);
    return WIFEXITED(status) ? WEXITSTATUS(status) : STATUS_FAILURE;
}
