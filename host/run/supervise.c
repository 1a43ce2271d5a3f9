/* One run, from starting QEMU to the verdict. */
#include <errno.h>
#include <inttypes.h>
#include <signal.h>
#include <stdlib.h>
#include <string.h>
#include <sys/wait.h>
#include <unistd.h>

#include "emulator.h"
#include "locate.h"
#include "process.h"
#include "relay.h"
#include "run.h"
#include "signals.h"
#include "tap.h"

/* How long a run that was cut short waits for a reader that takes nothing. */
enum { TIMEOUT_DRAIN_MS = 10000, SIGNAL_DRAIN_MS = 200 };

struct run {
    const struct options *options;
    const struct image *image;
    const char *chatter;
    pid_t emulator; /* 0 once it has ended. */
    int status, signals;
    int service_killer; /* The signal that ended the service too early, or 0. */
    bool started;
    struct monitor monitor;
    struct relay relays[2];
    struct tap tap;
};

/* The emulator goes first, or the program would see its calls fail and run on. */
static void cut_short(struct run *run) {
    if (run->emulator) {
        kill(run->emulator, SIGKILL);
        wait_for(run->emulator);
        run->emulator = 0;
    }
    run->service_killer = stop_service(false);
}

static void step_relays(struct run *run, const struct pollfd waits[2]) {
    for (int i = 0; i < 2; i++) {
        int error = waits[i].revents ? step_relay(&run->relays[i]) : 0;
        if (!error)
            continue;
        cut_short(run);
        if (error == EPIPE || error == ECONNRESET)
            die_of(SIGPIPE);
        fail("cannot write the program's output: %s", strerror(error));
    }
}

/* Passes on what the emulator left. It does not wait for more, which could only come from a
 * command that the program started in the background. False if the reader took too long. */
static bool drain(struct run *run, int patience_ms, bool interruptible) {
    for (;;) {
        struct pollfd waits[] = {relay_wants(&run->relays[0]),
                                 relay_wants(&run->relays[1]),
                                 {.fd = run->signals, .events = POLLIN}};
        bool holding = relay_is_holding(&run->relays[0]) || relay_is_holding(&run->relays[1]);
        if (poll(waits, COUNT(waits), holding ? patience_ms : 0) == 0)
            return !holding;
        int request = take_signals();
        if (request && interruptible)
            die_of(request);
        step_relays(run, waits);
    }
}

static void start_when_ready(struct run *run) {
    if (run->started || !run->monitor.ready)
        return;
    if (run->chatter)
        drop_chatter(run->relays, run->chatter);
    start_program(&run->monitor);
    run->started = true;
}

/* False if the time ran out first. */
static bool wait_for_end(struct run *run) {
    int64_t deadline = milliseconds() + run->options->timeout_ms;
    while (run->emulator) {
        int64_t left = run->options->timeout_ms ? deadline - milliseconds() : INT_MAX;
        if (left <= 0)
            return false;
        struct pollfd waits[] = {relay_wants(&run->relays[0]),
                                 relay_wants(&run->relays[1]),
                                 {.fd = run->signals, .events = POLLIN},
                                 {.fd = run->monitor.stub.fd, .events = POLLIN},
                                 {.fd = run->monitor.management.fd, .events = POLLIN},
                                 {.fd = run->tap.fd, .events = POLLIN}};
        if (!run->started && run->chatter)
            waits[1].fd = -1;
        int ready = poll(waits, COUNT(waits), left < INT_MAX ? (int)left : INT_MAX);
        step_relays(run, waits);
        if (waits[3].revents || waits[4].revents)
            read_monitor(&run->monitor);
        if (waits[5].revents)
            read_tap(&run->tap);
        start_when_ready(run);
        if (ready > 0 && !waits[2].revents)
            continue;
        int request = take_signals();
        if (request) {
            cut_short(run);
            drain(run, SIGNAL_DRAIN_MS, false);
            die_of(request);
        }
        if (waitpid(run->emulator, &run->status, WNOHANG) == run->emulator)
            run->emulator = 0;
        else if (service_has_ended())
            cut_short(run);
    }
    read_monitor(&run->monitor);
    read_tap(&run->tap);
    return true;
}

static int report_timeout(struct run *run) {
    struct trace trace;
    bool stopped = run->started && trace_stopped_program(&trace, &run->monitor, run->image);
    const char *call = call_in_service();
    cut_short(run);
    drain(run, TIMEOUT_DRAIN_MS, true);
    if (poll(&(struct pollfd){.fd = STDERR_FILENO, .events = POLLOUT}, 1, 0) == 0)
        return STATUS_TIMEOUT;
    const char *seconds = run->options->timeout_text;
    if (!stopped) {
        say("timed out after %s s, %s", seconds,
            run->started ? "waiting on the host: for input, a reader or a command"
                         : "before QEMU had started");
        if (call)
            say("the program was in a call to %s", call);
        return STATUS_TIMEOUT;
    }
    char *place = describe_trace(&trace, run->image->path, run->image->core);
    say("timed out after %s s, at pc 0x%08" PRIx64 "%s%s", seconds, trace.addresses[0],
        place ? " " : "", place ? place : "");
    free(place);
    return STATUS_TIMEOUT;
}

static void report_crash(const struct run *run) {
    const char *report = WEXITSTATUS(run->status) > 128 ? crash_report(&run->tap) : NULL;
    struct trace trace;
    if (!report || !trace_crash_report(&trace, report, run->image))
        return;
    char *place = describe_trace(&trace, run->image->path, run->image->core);
    if (place)
        say("crashed %s", place);
    free(place);
}

static bool has_exited(const struct run *run) {
    return WIFEXITED(run->status) && run->monitor.exit_announced &&
           !run->monitor.shutdown_reason[0];
}

static int verdict(const struct run *run) {
    const char *reason = run->monitor.shutdown_reason;
    int killer = WIFSIGNALED(run->status) ? WTERMSIG(run->status) : 0;
    if (run->service_killer)
        fail("the program's process on the host was killed by signal %d (%s)", run->service_killer,
             strsignal(run->service_killer));
    if (killer == SIGABRT && run->started)
        fail("the emulator aborted: a CPU lock-up, or a semihosting operation that it lacks");
    if (killer)
        fail("the emulator was killed by signal %d (%s)", killer, strsignal(killer));
    if (!run->started)
        fail("the emulator ended before it ran the program");
    if (strcmp(reason, "guest-reset") == 0)
        fail("the program reset the machine instead of exiting");
    if (strcmp(reason, "host-signal") == 0)
        fail("the emulator was killed by a signal before the program exited");
    if (strcmp(reason, "guest-shutdown") == 0 || (!*reason && !run->monitor.exit_announced))
        fail("the program powered the machine off instead of exiting");
    if (*reason)
        fail("the emulator shut down (%s) before the program exited", reason);
    report_crash(run);
    if (WEXITSTATUS(run->status) == 128 + SIGPIPE && output_is_broken())
        die_of(SIGPIPE);
    return WEXITSTATUS(run->status);
}

static void catch_up(void *relays, bool about_to_print) {
    wait_for_relays(relays, about_to_print);
}

int supervise(struct command *command, const struct options *options, const struct image *image) {
    static struct run run;
    run.options = options;
    run.image = image;
    run.chatter = command->board ? command->board->chatter : NULL;
    /* An option of the user's may have QEMU make the streams non-blocking. */
    open_relays(run.relays, image->exact_streams && can_have_service() && !run.chatter &&
                                !options->emulator_options.count);
    /* Before the rest, which commands must not inherit. */
    struct service_settings settings = {.catch_up = catch_up, .context = run.relays};
    prepare_for_program(&settings, options, image);
    run.signals = watch_signals();
    open_monitor(&run.monitor, &command->words);
    open_tap(&run.tap, &run.relays[1], &command->words);

    run.emulator = fork_dependent();
    if (!run.emulator) {
        redirect_to_relays(run.relays);
        become_emulator(command, settings.environment);
    }
    tell_service_of_emulator(run.emulator);
    close_emulator_ends(run.relays);
    close(run.tap.emulator_end);
    close(run.monitor.stub.emulator_end);
    close(run.monitor.management.emulator_end);

    if (!wait_for_end(&run))
        return report_timeout(&run);
    /* As on Linux, a program that exits may leave commands running. */
    run.service_killer = stop_service(has_exited(&run));
    drain(&run, -1, true);
    return verdict(&run);
}
