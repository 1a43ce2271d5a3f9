/* QEMU, with its own semihosting. */
#include <inttypes.h>
#include <signal.h>
#include <stdlib.h>
#include <string.h>
#include <sys/wait.h>
#include <unistd.h>

#include "cpu.h"
#include "emulator.h"
#include "environment.h"
#include "host/common/process.h"
#include "host/run/machine.h"
#include "plugin.h"
#include "questions.h"
#include "restart.h"
#include "uarts.h"
#include "watch.h"

static struct command command;
static struct monitor monitor;
static struct watch watch = {.status = NOT_DEAD};
static struct setup run;
static const char *chatter;
static bool has_user_options, started, is_traced, is_abandoned;
static bool is_another_qemu; /* Than the one whose answers the command was built from. */
static int resets;

static void prepare(const struct options *options, const struct image *image) {
    build_command(&command, options, image);
    add_plugin(&command.words, options, image);
    command.passes_signals_on = image->record.takes_signals && can_have_service();
    chatter = command.board ? command.board->chatter : NULL;
    has_user_options = options->emulator_options.count || options->uart_count;
}

/* An option of the user's may have QEMU make the streams non-blocking. */
static bool needs_relays(void) {
    return chatter || has_user_options;
}

static pid_t start(const struct setup *setup) {
    run = *setup;
    open_monitor(&monitor, &command.words);
    if (run.options->allow_reset)
        add_word(&command.words, "-no-shutdown");
    tap_emulator(run.tap, &run.relays[1], &command.words);
    run.relays[1].paused = chatter;
    pid_t emulator = fork_dependent();
    if (!emulator) {
        redirect_to_relays(run.relays);
        pass_on_to_plugin();
        become_emulator(&command, emulator_environment(run.options, run.image));
    }
    close(monitor.stub.other_end);
    close(monitor.management.other_end);
    return emulator;
}

static bool prepare_again(void) {
    static bool has_tried;
    if (has_tried)
        return false;
    has_tried = true;
    forget_answers();
    prepare(run.options, run.image);
    bool is_worth_it = replace_answers() || is_another_qemu;
    is_another_qemu = false;
    return is_worth_it;
}

static void wants(struct pollfd waits[MACHINE_WAITS]) {
    waits[0] = (struct pollfd){.fd = monitor.stub.fd, .events = POLLIN};
    waits[1] = (struct pollfd){.fd = monitor.management.fd, .events = POLLIN};
}

static void attend_pause(void) {
    if (has_paused_for_reset(&monitor) && ++resets <= MOST_RESETS &&
        restart_machine(&monitor, run.image)) {
        prepare_core(&command, &monitor);
        tell_plugin_of_reset();
        start_program(&monitor);
        return;
    }
    monitor.paused = false;
    is_abandoned = true; /* QEMU is about to announce an exit with 0, which is not the program's. */
    end_emulator(&monitor);
}

static bool attend(void) {
    read_monitor(&monitor);
    if (monitor.paused)
        attend_pause();
    if (monitor.stopped && watch.status == NOT_DEAD)
        attend_watches(&watch, &monitor, run.image);
    if (started || !monitor.ready || is_another_qemu)
        return started;
    is_another_qemu = !confirm_answers(monitor.greeting);
    if (is_another_qemu) {
        end_emulator(&monitor);
        return false;
    }
    warn_of_plugin();
    check_uarts(&monitor, run.options);
    if (chatter)
        drop_chatter(run.relays, chatter);
    if (command.board && command.board->boots_from_alias && run.image->vectors &&
        boots(command.board, run.image))
        mend_first_start(&monitor, run.image);
    /* By default a step stops the timers, and -icount warns of that. */
    if (run.options->deterministic)
        tell_and_wait(&monitor, "Qqemu.sstep=3");
    prepare_core(&command, &monitor);
    set_watches(&watch, &monitor, run.image);
    start_program(&monitor);
    return started = true;
}

static bool trace(struct trace *trace) {
    return is_traced = trace_stopped_program(trace, &monitor, run.image);
}

static int death(void) {
    return watch.status;
}

static bool may_have_died(void) {
    return watch.has_died || !watch.die;
}

static void find_calls_on_qemu(struct words *calls) {
    if (!is_traced && watch.status == NOT_DEAD) /* It does not answer while it waits on the host. */
        return;
    char *fault = text_of("registers='%s', stack_address=%" PRIu64 ", stack='%s'",
                          watch.registers ? watch.registers : "", watch.stack_address,
                          watch.stack ? watch.stack : "");
    find_calls(calls, run.image, monitor.stub.fd, fault);
    free(fault);
    end_emulator(&monitor);
}

static void kill_emulator(pid_t emulator) {
    kill(emulator, SIGKILL);
}

static bool has_exited(int status) {
    return WIFEXITED(status) && monitor.exit_announced && !monitor.shutdown_reason[0] &&
           !is_abandoned;
}

static int verdict(int status) {
    const char *reason = monitor.shutdown_reason;
    int killer = WIFSIGNALED(status) ? WTERMSIG(status) : 0;
    if (killer == SIGABRT && started)
        fail("the emulator aborted: a CPU lock-up, or a semihosting operation that it lacks");
    if (killer)
        fail("the emulator was killed by signal %d (%s)", killer, strsignal(killer));
    if (!started)
        fail("the emulator ended before it ran the program");
    if (resets > MOST_RESETS)
        fail("the program reset the machine %d times instead of exiting", resets);
    if (monitor.refusal[0])
        fail("the program reset the machine, and --allow-reset needs QEMU 6.0 or later: %s",
             monitor.refusal);
    if (strcmp(reason, "guest-reset") == 0)
        fail("the program reset the machine instead of exiting");
    if (strcmp(reason, "host-signal") == 0)
        fail("the emulator was killed by a signal before the program exited");
    if (strcmp(reason, "guest-shutdown") == 0 || (!*reason && !monitor.exit_announced))
        fail("the program powered the machine off instead of exiting");
    if (*reason)
        fail("the emulator shut down (%s) before the program exited", reason);
    if (is_abandoned)
        fail("the emulator could not be restarted after the program's reset");
    return WEXITSTATUS(status);
}

const struct machine qemu_machine = {.prepare = prepare,
                                     .needs_relays = needs_relays,
                                     .start = start,
                                     .prepare_again = prepare_again,
                                     .wants = wants,
                                     .attend = attend,
                                     .trace = trace,
                                     .death = death,
                                     .may_have_died = may_have_died,
                                     .find_calls = find_calls_on_qemu,
                                     .measure = read_plugin,
                                     .kill = kill_emulator,
                                     .has_exited = has_exited,
                                     .verdict = verdict,
                                     .start_up = "QEMU had started"};
