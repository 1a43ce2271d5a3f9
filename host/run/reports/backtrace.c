#include "backtrace.h"

#include <fcntl.h>
#include <stdlib.h>
#include <string.h>
#include <unistd.h>

#include "host/common/process.h"
#include "host/run/debugger.h"

/* GDB reaches the socket through a shell, which can name only descriptors of one digit. */
enum { STUB_DESCRIPTOR = 9 };

static bool has_ended_early; /* GDB has, by itself. */

void note_call(struct words *calls, const char *line) {
    static const char prefix[] = "show ";
    if (strncmp(line, prefix, strlen(prefix)) == 0)
        add_word(calls, text_of("%s", line + strlen(prefix)));
}

static _Noreturn void become_debugger(const char *debugger, struct image image, int stub,
                                      int reports, const char *arguments) {
    reports = fcntl(reports, F_DUPFD, STUB_DESCRIPTOR + 1);
    if (image.copy == STUB_DESCRIPTOR)
        image.path = text_of("/dev/fd/%d", fcntl(image.copy, F_DUPFD, STUB_DESCRIPTOR + 1));
    dup2(stub, STUB_DESCRIPTOR);
    keep_on_exec(STUB_DESCRIPTOR, true);
    fcntl(STUB_DESCRIPTOR, F_SETFL, 0);
    char *call = text_of("run(stub=%d, reports=%d, %s)", STUB_DESCRIPTOR, reports, arguments);
    become_script(script_command(debugger, &image, "postmortem", call),
                  open("/dev/null", O_WRONLY | O_CLOEXEC));
}

void find_calls(struct words *calls, const struct image *image, int stub, const char *arguments) {
    static struct channel reports;
    const char *debugger = image->symbols.size ? find_debugger(image->core) : NULL;
    if (!debugger)
        return;
    open_channel(&reports);
    struct script script = fork_script();
    if (!script.keeper)
        become_debugger(debugger, *image, stub, reports.other_end, arguments);
    close(reports.other_end);
    int64_t deadline = milliseconds() + CALLS_PATIENCE_MS;
    bool done = script.keeper < 0;
    while (!done && await_channel(&reports, deadline)) {
        receive(&reports);
        for (char *line; (line = take_until(&reports, '\n')); free(line)) {
            note_call(calls, line);
            done |= strcmp(line, "done") == 0;
        }
    }
    has_ended_early = !done && reports.fd < 0;
    if (script.keeper > 0) {
        kill_script(&script);
        wait_for(script.keeper);
    }
    fcntl(stub, F_SETFL, O_NONBLOCK); /* As it was. */
}

static void blame_debugger(const char *debugger) {
    char *lack = !debugger         ? lack_of_named_debugger()
                 : has_ended_early ? lack_of_python(debugger)
                                   : NULL;
    if (lack && debugger)
        say("for the chain of calls, install a GDB that has Python, or name one in SEMIHOST_GDB; "
            "%s",
            lack);
    else if (lack)
        say("there is no chain of calls: %s", lack);
    else if (!debugger)
        say("for the chain of calls, install GDB: the package gdb-multiarch");
    else
        say("GDB has not found the chain of calls");
    free(lack);
}

void show_calls(const struct words *calls, const struct image *image) {
    for (size_t i = 0; i < calls->count; i++)
        fprintf(stderr, "%s\n", calls->items[i]);
    if (calls->count)
        return;
    if (image->symbols.size)
        blame_debugger(find_debugger(image->core));
    else
        say("for the chain of calls, build with -g and do not strip the program");
}
