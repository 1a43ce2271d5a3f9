/* QEMU, with its own semihosting. */
#include <signal.h>
#include <stdlib.h>
#include <string.h>
#include <sys/wait.h>
#include <unistd.h>

#include "client.h"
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
static pid_t emulator;
static struct words calls_at_death; /* If they have been found for a debugger's stop. */

static void prepare(const struct options *options, const struct image *image) {
    build_command(&command, options, image);
    add_plugin(&command.words, options, image);
    command.passes_signals_on = image->record.takes_signals && can_have_service();
    chatter = command.board ? command.board->chatter : NULL;
    has_user_options = options->emulator_options.count;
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
    emulator = fork_dependent();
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
    waits[2] = client_wants();
}

static void resume_program(void) {
    if (!stops_for_client())
        start_program(&monitor);
}

static void attend_pause(void) {
    if (has_paused_for_reset(&monitor) && ++resets <= MOST_RESETS &&
        restart_machine(&monitor, run.image)) {
        prepare_core(&command, &monitor);
        tell_plugin_of_reset();
        resume_program();
        return;
    }
    monitor.paused = false;
    is_abandoned = true; /* QEMU is about to announce an exit with 0, which is not the program's. */
    end_emulator(&monitor);
}

static void attend_stop(void) {
    attend_watches(&watch, &monitor, run.image);
    if (watch.status == NOT_DEAD)
        resume_program();
    else if (client_state() == CLIENT_ATTACHED)
        show_death(&calls_at_death);
}

/* Once QEMU has started up. */
static void begin(void) {
    is_another_qemu = !confirm_answers(monitor.greeting);
    if (is_another_qemu) {
        end_emulator(&monitor);
        return;
    }
    warn_of_plugin();
    check_uarts(&monitor, run.options);
    make_ports_wait(run.relays);
    if (chatter)
        drop_chatter(run.relays, chatter);
    if (command.board && command.board->boots_from_alias && run.image->vectors &&
        boots(command.board, run.image))
        mend_first_start(&monitor, run.image);
    /* By default a step stops the timers, and -icount warns of that. */
    if (run.options->deterministic)
        tell_and_wait(&monitor, "Qqemu.sstep=3");
    prepare_core(&command, &monitor);
    find_watches(&watch, run.image, is_debugged(run.options));
    started = true;
    if (is_debugged(run.options)) {
        open_client(run.options, run.image, &monitor, &watch);
        return;
    }
    set_watches(&watch, &monitor);
    start_program(&monitor);
}

static bool attend(void) {
    read_monitor(&monitor);
    if (monitor.paused)
        attend_pause();
    if (monitor.stopped && watch.status == NOT_DEAD)
        attend_stop();
    if (!started && monitor.ready && !is_another_qemu)
        begin();
    enum client_state before = client_state();
    attend_client();
    if (client_state() == CLIENT_HAS_QUIT && before != CLIENT_HAS_QUIT) {
        end_emulator(&monitor);
        if (monitor.management.fd >= 0) /* It is waiting on the host. */
            kill(emulator, SIGKILL);
    }
    return started && client_state() != CLIENT_AWAITED;
}

static bool trace(struct trace *trace) {
    return is_traced = trace_stopped_program(trace, &monitor, run.image);
}

static int death(void) {
    return client_state() == CLIENT_ATTACHED ? NOT_DEAD : watch.status;
}

static bool may_have_died(void) {
    return watch.has_died || !watch.die;
}

static void find_calls_on_qemu(struct words *calls) {
    if (!is_traced && watch.status == NOT_DEAD) /* It does not answer while it waits on the host. */
        return;
    if (calls_at_death.count)
        *calls = calls_at_death;
    else
        find_watched_calls(calls, &watch, &monitor, run.image, false);
    end_emulator(&monitor);
}

static void kill_emulator(pid_t process) {
    kill(process, SIGKILL);
}

static bool has_exited(int status) {
    return WIFEXITED(status) && monitor.exit_announced && !monitor.shutdown_reason[0] &&
           !is_abandoned && client_state() != CLIENT_HAS_QUIT;
}

static int verdict(int status) {
    const char *reason = monitor.shutdown_reason;
    int killer = WIFSIGNALED(status) ? WTERMSIG(status) : 0;
    if (client_state() == CLIENT_HAS_QUIT && run.options->debug)
        end_in_failure(STATUS_FAILURE); /* GDB has said so. */
    if (client_state() == CLIENT_HAS_QUIT)
        fail("GDB has ended the run before the program exited");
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
                                     .held_ms = time_held_ms,
                                     .trace = trace,
                                     .death = death,
                                     .may_have_died = may_have_died,
                                     .find_calls = find_calls_on_qemu,
                                     .measure = read_plugin,
                                     .kill = kill_emulator,
                                     .has_exited = has_exited,
                                     .verdict = verdict,
                                     .start_up = "QEMU had started"};
