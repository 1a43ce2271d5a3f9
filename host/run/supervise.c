/* One run, from starting the machine to the verdict. */
#include <inttypes.h>
#include <signal.h>
#include <stdlib.h>
#include <string.h>
#include <sys/wait.h>
#include <unistd.h>

#include "children.h"
#include "host/common/process.h"
#include "host/run/os/signals.h"
#include "host/run/qemu/emulator.h"
#include "host/run/qemu/plugin.h"
#include "host/run/qemu/uarts.h"
#include "host/run/reports/results.h"
#include "run.h"

/* How long a run that was cut short waits for a reader that takes nothing. */
enum { TIMEOUT_DRAIN_MS = 10000, SIGNAL_DRAIN_MS = 200 };
enum { HAND_OVER_MS = 5000, LONGEST_DELAY_MS = 30000 };

struct run {
    const struct options *options;
    const struct image *image;
    const struct machine *machine;
    pid_t process; /* The machine's. 0 once it has ended. */
    int status, signals;
    int service_killer; /* The signal that ended the service too early, or 0. */
    bool started;
    struct relay relays[RELAYS];
    struct tap tap;
};

static void end_machine(struct run *run) {
    if (run->process) {
        run->machine->kill(run->process);
        wait_for(run->process);
        run->process = 0;
    }
}

/* The machine goes first, or the program would see its calls fail and run on. */
static void cut_short(struct run *run) {
    end_machine(run);
    run->service_killer = stop_service(false);
}

/* Where each kind lies in the list for poll. The relays come first. */
enum { SIGNAL_WAIT = RELAYS, TAP_WAIT, MACHINE_WAIT, WAITS = MACHINE_WAIT + MACHINE_WAITS };

/* It leaves the rest of the list empty. True if any relay is holding output. */
static bool wait_on_relays(const struct run *run, struct pollfd waits[WAITS]) {
    bool holding = false;
    for (int i = 0; i < WAITS; i++) {
        waits[i] = i < RELAYS ? relay_wants(&run->relays[i]) : (struct pollfd){.fd = -1};
        holding |= i < RELAYS && relay_is_holding(&run->relays[i]);
    }
    return holding;
}

static void step_relays(struct run *run, const struct pollfd waits[WAITS]) {
    for (int i = 0; i < RELAYS; i++) {
        int error = waits[i].revents ? step_relay(&run->relays[i]) : 0;
        if (!error)
            continue;
        cut_short(run);
        die_of_write_error(error);
    }
}

/* Passes on what the machine left. It does not wait for more, which could only come from a
 * command that the program started in the background. False if the reader took too long. */
static bool drain(struct run *run, int patience_ms, bool interruptible) {
    run->relays[1].paused = false;
    for (;;) {
        struct pollfd waits[WAITS];
        bool holding = wait_on_relays(run, waits);
        waits[SIGNAL_WAIT] = (struct pollfd){.fd = run->signals, .events = POLLIN};
        if (poll(waits, COUNT(waits), holding ? patience_ms : 0) == 0)
            return !holding;
        int request = take_signals();
        if (request && interruptible)
            die_of(request);
        step_relays(run, waits);
    }
}

/* After the program's own end. Natively it would still be waiting for the reader, under its limit.
 */
static void drain_within_limit(struct run *run) {
    int64_t limit = run->options->timeout_ms;
    if (drain(run, limit && limit < INT_MAX ? (int)limit : -1, true))
        return;
    if (can_say_within(0))
        say("timed out after %s s, waiting for a reader of the output", run->options->timeout_text);
    end_in_failure(STATUS_TIMEOUT);
}

static bool has_news(const struct pollfd waits[MACHINE_WAITS]) {
    bool has_any = false;
    for (int i = 0; i < MACHINE_WAITS; i++)
        has_any |= waits[i].revents != 0;
    return has_any;
}

/* Before a run is cut short. */
static void rescue_output(struct run *run) {
    int64_t deadline = milliseconds() + HAND_OVER_MS, left;
    while (run->machine->hand_over && !run->machine->hand_over() &&
           (left = deadline - milliseconds()) > 0) {
        struct pollfd waits[WAITS];
        wait_on_relays(run, waits);
        run->machine->wants(&waits[MACHINE_WAIT]);
        poll(waits, COUNT(waits), (int)left);
        step_relays(run, waits);
        run->machine->attend();
    }
}

static int64_t with_delay(const struct run *run, int64_t deadline) {
    deadline += run->machine->held_ms ? run->machine->held_ms() : 0;
    int64_t until = run->machine->delayed_until ? run->machine->delayed_until() : 0;
    int64_t latest = deadline + LONGEST_DELAY_MS;
    return until < deadline ? deadline : until < latest ? until : latest;
}

/* Waits until the machine has ended or the program has died. False if the time ran out first. */
static bool wait_for_end(struct run *run) {
    int64_t limit = run->options->timeout_ms, allowance = run->machine->start_up_allowance_ms;
    int64_t deadline = milliseconds() + limit + allowance;
    while (run->process && run->machine->death() == NOT_DEAD) {
        bool has_deadline = limit || (allowance && !run->started);
        int64_t left = has_deadline ? with_delay(run, deadline) - milliseconds() : INT_MAX;
        if (left <= 0)
            return false;
        struct pollfd waits[WAITS];
        wait_on_relays(run, waits);
        waits[SIGNAL_WAIT] = (struct pollfd){.fd = run->signals, .events = POLLIN};
        waits[TAP_WAIT] = (struct pollfd){.fd = run->tap.fd, .events = POLLIN};
        run->machine->wants(&waits[MACHINE_WAIT]);
        int patience = patience_for_signal();
        int ready = poll(waits, COUNT(waits), left < patience ? (int)left : patience);
        step_relays(run, waits);
        if (waits[TAP_WAIT].revents)
            read_tap(&run->tap);
        if (has_news(&waits[MACHINE_WAIT]) && run->machine->attend() && !run->started) {
            run->started = true;
            close_emulator_ends(run->relays); /* Until now, a second start might need them. */
            if (allowance)
                deadline = milliseconds() + limit;
        }
        if (ready > 0 && !waits[SIGNAL_WAIT].revents && patience)
            continue;
        int request = take_signals();
        if (request) {
            rescue_output(run);
            cut_short(run);
            drain(run, SIGNAL_DRAIN_MS, false);
            die_of(request);
        }
        if (waitpid(run->process, &run->status, WNOHANG) == run->process) {
            run->process = 0;
        } else if (service_has_ended()) {
            rescue_output(run);
            cut_short(run);
        }
    }
    run->started |= run->machine->attend();
    read_tap(&run->tap);
    return true;
}

static int report_timeout(struct run *run) {
    struct trace trace;
    bool stopped = run->started && run->machine->trace(&trace);
    const char *call = call_in_service();
    struct words calls = {0};
    if (run->started)
        run->machine->find_calls(&calls);
    cut_short(run);
    drain(run, TIMEOUT_DRAIN_MS, true);
    if (!can_say_within(0))
        return STATUS_TIMEOUT;
    const char *seconds = run->options->timeout_ms
                              ? run->options->timeout_text
                              : text_of("%" PRId64, run->machine->start_up_allowance_ms / 1000);
    if (!run->started) {
        say("timed out after %s s, before %s", seconds,
            run->options->debug_port ? "GDB had connected" : run->machine->start_up);
        return STATUS_TIMEOUT;
    }
    if (!stopped) {
        say("timed out after %s s, waiting on the host: for input, a reader or a command", seconds);
        if (call)
            say("the program was in a call to %s", call);
        if (calls.count)
            show_calls(&calls, run->image);
        return STATUS_TIMEOUT;
    }
    char *place = describe_trace(&trace, run->image->path, run->image->core);
    say("timed out after %s s, at pc 0x%08" PRIx64 "%s%s", seconds, trace.addresses[0],
        place ? " " : "", place ? place : "");
    free(place);
    show_calls(&calls, run->image);
    /* Ours never stays in that function, since it only passes the status on. */
    if (is_in_function(&trace, run->image, "_exit"))
        say("that _exit is not semihost's: remove it, with any generated syscalls.c, from the "
            "link");
    return STATUS_TIMEOUT;
}

/* False if the program has made no report. */
static bool report_crash(const struct run *run, int status) {
    const char *report = status > 128 ? crash_report(&run->tap) : NULL;
    struct trace trace;
    if (!report || !trace_crash_report(&trace, report, run->image))
        return report;
    char *place = describe_trace(&trace, run->image->path, run->image->core);
    if (place)
        say("crashed %s", place);
    free(place);
    return true;
}

/* The status is settled, whatever becomes of GDB or the machine from here on. */
static int report_death(struct run *run, int status) {
    struct words calls = {0};
    /* A death test compares the child's errors with what it expects, and abort prints nothing.
     * With --debug, the death has been shown already. */
    bool is_silent = (status == 128 + SIGABRT && child_has_own_errors()) || run->options->debug;
    if (!is_silent)
        run->machine->find_calls(&calls);
    end_machine(run);
    stop_service(true);
    drain_within_limit(run);
    if (is_silent)
        return status;
    if (status == 1)
        say("stopped %s",
            run->image->record.hooks[HOOK_SHADOWS] ? "by a sanitizer" : "at undefined behaviour");
    else if (status == STATUS_TIMEOUT)
        say("deadlock");
    else if (status == 128 + SIGABRT)
        say("aborted");
    else if (!report_crash(run, status))
        say("ended by signal %d", status - 128);
    show_calls(&calls, run->image);
    return status;
}

/* Any other comes from outside, and would have ended a native program in the same way. */
static bool is_fault(int number) {
    return number == SIGSEGV || number == SIGBUS || number == SIGILL || number == SIGFPE ||
           number == SIGABRT || number == SIGKILL;
}

static int verdict(const struct run *run) {
    int killer = run->service_killer;
    if (is_fault(killer))
        fail("the program's process on the host was killed by signal %d (%s)", killer,
             strsignal(killer));
    if (killer && run->options->as_native)
        die_of(killer);
    if (killer) {
        say("ended by signal %d", killer);
        return 128 + killer;
    }
    int status = run->machine->verdict(run->status);
    if (report_crash(run, status) && !run->image->symbols.size)
        show_calls(&(struct words){0}, run->image);
    if (status == 128 + SIGPIPE && output_is_broken())
        die_of(SIGPIPE);
    return status;
}

/* Gives the status, unless the run is to end in another way. A program that dies gives 128 plus
 * Linux's number for the signal, or 125 if it cannot run, or 124 after a deadlock. */
static int conclude(const struct run *run, int status) {
    enum { LAST_SIGNAL = 128 + 31 };
    check_children();
    write_results(status);
    if (!run->machine->may_have_died())
        return status;
    if (status == STATUS_FAILURE || (status == STATUS_TIMEOUT && run->machine->death() == status))
        end_in_failure(status);
    if (!run->options->as_native || status <= 128 || status > LAST_SIGNAL)
        return status;
    int number = status - 128;
    /* These would stop the runner, where they have ended the program. */
    bool stops = number == SIGSTOP || number == SIGTSTP || number == SIGTTIN || number == SIGTTOU;
    die_of(stops ? SIGKILL : number);
}

static void catch_up(void *relays, bool about_to_print) {
    wait_for_relays(relays, about_to_print);
}

static int run_to_verdict(struct run *run) {
    const struct machine *machine = run->machine;
    run->signals = watch_signals();
    run->tap.fd = run->tap.emulator_end = -1;
    do {
        run->process =
            machine->start(&(struct setup){run->options, run->image, run->relays, &run->tap});
        tell_service_of_emulator(run->process);
        close(run->tap.emulator_end);
        if (wait_for_end(run))
            continue;
        /* Over a slow server, the news of a death may still be on its way. */
        rescue_output(run);
        if (machine->death() == NOT_DEAD)
            end_in_failure(report_timeout(run));
    } while (!run->started && !service_has_ended() && machine->prepare_again &&
             machine->prepare_again());
    if (machine->death() != NOT_DEAD)
        return conclude(run, report_death(run, machine->death()));
    /* As on Linux, a program that exits may leave commands running. */
    run->service_killer = stop_service(machine->has_exited(run->status));
    drain_within_limit(run);
    return conclude(run, verdict(run));
}

static void open_all_relays(struct run *run, bool program_sees_pipes) {
    _Static_assert((int)PORT_RELAYS == MOST_UARTS, "each port has a relay");
    int ports[PORT_RELAYS];
    for (size_t i = 0; i < PORT_RELAYS; i++)
        ports[i] = uart_file(run->options, i);
    open_relays(run->relays, program_sees_pipes && !run->machine->needs_relays(), ports);
}

static int run_child(const struct options *options, const struct image *image) {
    static struct run run;
    run = (struct run){.options = options, .image = image, .machine = &qemu_machine};
    qemu_machine.prepare(options, image);
    open_all_relays(&run, true);
    return run_to_verdict(&run);
}

int supervise(const struct machine *machine, const struct options *options,
              const struct image *image) {
    static struct run run;
    run = (struct run){.options = options, .image = image, .machine = machine};
    machine->prepare(options, image);
    open_results(options, image, machine->measure);
    open_all_relays(&run, image->record.exact_streams && can_have_service());
    /* Before the rest, which commands must not inherit. */
    struct service_settings settings = {.forking = allow_forks(options, image, run_child),
                                        .catch_up = catch_up,
                                        .context = run.relays,
                                        .processor_time = plugin_processor_time()};
    prepare_for_program(&settings, options, image);
    return run_to_verdict(&run);
}
