#include "run.h"

#include <errno.h>
#include <signal.h>
#include <stdlib.h>
#include <string.h>
#include <sys/wait.h>
#include <unistd.h>

#include "host/common/process.h"
#include "response.h"

/* Every system takes a command of this many bytes. */
enum { LONGEST_COMMAND = 100 * 1000 };
enum { STATUS_CANNOT_RUN = 127 };

static char *folder;
static volatile sig_atomic_t interruption;

static void remove_temporaries(void) {
    /* A compiler may have put files of its own beside its output. */
    output_of(WORDS("rm", "-rf", folder).items, -1);
    if (interruption) {
        signal(interruption, SIG_DFL);
        raise(interruption);
    }
}

/* Ctrl-C reaches the compiler too, so the driver has only to outlast it, and tidy up. */
static void note_interruption(int number) {
    interruption = number;
}

const char *temporary(const char *name) {
    if (!folder) {
        const char *top = getenv("TMPDIR");
        folder = text_of("%s/semihost-XXXXXX", top && is_folder(top) ? top : "/tmp");
        if (!mkdtemp(folder))
            fail("%s: %s", folder, strerror(errno));
        atexit(remove_temporaries);
        static const int signals[] = {SIGHUP, SIGINT, SIGTERM};
        for (size_t i = 0; i < COUNT(signals); i++)
            if (signal(signals[i], note_interruption) == SIG_IGN)
                signal(signals[i], SIG_IGN);
    }
    return text_of("%s/%s", folder, name);
}

/* The words of a user's response file may be too many for a command line. */
static struct words shortened(struct words command) {
    size_t size = 0;
    for (size_t i = 0; i < command.count; i++)
        size += strlen(command.items[i]) + 1;
    if (size <= LONGEST_COMMAND)
        return command;
    const char *path = temporary("arguments"), *text = response_text(command.items + 1);
    write_file(path, "w", text, strlen(text));
    return WORDS(command.items[0], text_of("@%s", path));
}

static _Noreturn void become(struct words command) {
    execvp(command.items[0], command.items);
    say("%s: %s", command.items[0], strerror(errno));
    _exit(STATUS_CANNOT_RUN);
}

int run(struct words command) {
    command = shortened(command);
    pid_t child = fork();
    if (child < 0)
        fail("cannot start a process: %s", strerror(errno));
    if (!child)
        become(command);
    int status = wait_for(child);
    if (interruption)
        exit(128 + interruption);
    return WIFEXITED(status) ? WEXITSTATUS(status) : 128 + WTERMSIG(status);
}

void must_run(struct words command) {
    int status = run(command);
    if (status)
        exit(status);
}

void finish_with(struct words command) {
    command = shortened(command);
    if (folder)
        exit(run(command));
    become(command);
}
