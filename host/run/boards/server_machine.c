/* A board, or anything else behind a GDB server. GDB loads the program and serves its traps, by
 * host/gdb/semihost_gdb/supervised.py, which describes the lines that it sends back. */
#include <errno.h>
#include <fcntl.h>
#include <inttypes.h>
#include <stdlib.h>
#include <string.h>
#include <sys/socket.h>
#include <unistd.h>

#include "host/common/process.h"
#include "host/run/debugger.h"
#include "host/run/machine.h"
#include "host/run/os/channel.h"
#include "host/run/qemu/quote.h"
#include "host/service/service.h"
#include "turn.h"

enum { START_UP_ALLOWANCE_MS = 5 * 60 * 1000, NO_STATUS = -1, READS_OF_A_HALT = 20 };

static const char *debugger;
static struct channel reports;
static struct script script;

/* What GDB has reported. */
static pid_t debugger_id; /* Once the program has been started. */
static int exit_status = NO_STATUS;
static bool has_died, is_blind;
static char *loss;
static int64_t slow_until;
static struct words found_calls;
static char *failure, *stop;
static struct figures peaks = NO_FIGURES;

static void prepare(const struct options *options, const struct image *image) {
    debugger = require_debugger(image->core);
    if (!options->renode) /* Each run has its own. */
        wait_for_turn(options->gdb_server);
}

static bool needs_relays(void) {
    return false;
}

/* The user's texts go in a file, so that they are never taken for a part of our own commands. */
int write_server_settings(const struct options *options, const struct image *image) {
    char *line = join_arguments(options->arguments.items);
    FILE *file = nameless_file();
    if (file) {
        fprintf(file, "server=%s%cline=%s%cresets=%d", options->gdb_server, 0, line, 0,
                options->allow_reset ? MOST_RESETS : 0);
        for (size_t i = 0; i < options->board_settings.count; i++)
            fprintf(file, "%c%s", 0, options->board_settings.items[i]);
        if (options->renode)
            fprintf(file, "%crenode=", 0);
        bool paints = wants_figure(options, "stack_peak"); /* That may take minutes. */
        if (paints || wants_figure(options, "heap_peak") || wants_figure(options, "heap_extent")) {
            struct stack stack = paints ? find_stack(image) : (struct stack){0, 0};
            fprintf(file, "%cstack=%" PRIu64 " %" PRIu64 "%callocator=%d", 0, stack.floor,
                    stack.top, 0, find_allocator(image));
        }
    }
    if (!file || fflush(file) != 0 || ferror(file))
        fail("cannot pass on the command line: %s", strerror(errno));
    free(line);
    return fileno(file);
}

/* The program's streams move aside, and all that GDB or the server prints goes to a file. */
static _Noreturn void become_debugger(const struct setup *setup, int texts, int log) {
    redirect_to_relays(setup->relays);
    char *call = text_of("run(texts=%d, streams=(%d, %d, %d), tap=%d, reports=%d, log=%d)", texts,
                         dup(STDIN_FILENO), dup(STDOUT_FILENO), dup(STDERR_FILENO),
                         setup->tap->emulator_end, reports.other_end, log);
    fcntl(log, F_SETFL, O_APPEND);
    become_script(script_command(debugger, setup->image, "supervised", call), log);
}

static pid_t start(const struct setup *setup) {
    int texts = write_server_settings(setup->options, setup->image);
    FILE *log = nameless_file();
    open_channel(&reports);
    open_tap(setup->tap);
    if (log)
        script = fork_script();
    if (!log || script.keeper < 0)
        fail("cannot start GDB: %s", strerror(errno));
    if (!script.keeper)
        become_debugger(setup, texts, fileno(log));
    close(reports.other_end);
    return script.keeper;
}

static void wants(struct pollfd waits[MACHINE_WAITS]) {
    waits[0] = (struct pollfd){.fd = reports.fd, .events = POLLIN};
}

static void note_peaks(char *numbers) {
    peaks.stack_peak = strtoll(numbers, &numbers, 10);
    peaks.heap_peak = strtoll(numbers, &numbers, 10);
    peaks.heap_extent = strtoll(numbers, &numbers, 10);
}

static void note_line(char *line) {
    note_call(&found_calls, line);
    char *rest = line, *word = strsep(&rest, " ");
    rest = rest ? rest : "";
    if (strcmp(word, "started") == 0)
        tell_service_of_emulator(debugger_id = (pid_t)strtol(rest, NULL, 10));
    else if (strcmp(word, "died") == 0)
        has_died = true;
    else if (strcmp(word, "blind") == 0)
        is_blind = true;
    else if (strcmp(word, "exited") == 0)
        exit_status = (int)strtol(rest, NULL, 10);
    else if (strcmp(word, "slow") == 0)
        slow_until = milliseconds() + READS_OF_A_HALT * strtoll(rest, NULL, 10);
    else if (strcmp(word, "lost") == 0 && !loss)
        say("%s", loss = text_of("%s", rest));
    else if (strcmp(word, "failed") == 0)
        failure = text_of("%s", rest);
    else if (strcmp(word, "stopped") == 0)
        stop = text_of("%s", rest);
    else if (strcmp(word, "peaks") == 0)
        note_peaks(rest);
}

static bool attend(void) {
    while (receive(&reports))
        for (char *line; (line = take_until(&reports, '\n')); free(line))
            note_line(line);
    return debugger_id > 0;
}

static int64_t delayed_until(void) {
    return slow_until;
}

static bool hand_over(void) {
    static bool has_asked;
    if (!debugger_id || reports.fd < 0 || stop || failure || exit_status != NO_STATUS)
        return true;
    if (!has_asked)
        has_asked = send(reports.fd, "", 1, MSG_NOSIGNAL) == 1;
    return false;
}

static bool trace(struct trace *trace) {
    *trace = (struct trace){0};
    for (char *next = stop; next && *next && trace->count < MOST_ADDRESSES;)
        trace->addresses[trace->count++] = strtoull(next, &next, 16);
    trace->from_registers = trace->count;
    return trace->count;
}

static int death(void) {
    return has_died && deserves_calls(exit_status) ? exit_status : NOT_DEAD;
}

static bool may_have_died(void) {
    return has_died || is_blind;
}

/* GDB goes on to find them unasked, and then leaves the server. */
static void await_calls(struct words *calls) {
    int64_t deadline = milliseconds() + CALLS_PATIENCE_MS;
    while ((has_died || stop) && await_channel(&reports, deadline))
        attend();
    *calls = found_calls;
}

static void measure(struct figures *figures) {
    *figures = peaks;
}

static void kill_debugger(pid_t keeper) {
    (void)keeper;
    kill_script(&script);
}

static bool has_exited(int status) {
    (void)status;
    return exit_status != NO_STATUS;
}

static int verdict(int status) {
    if (loss && exit_status == 0)
        end_in_failure(STATUS_FAILURE);
    if (has_exited(status))
        return exit_status;
    if (failure)
        fail("%s", failure);
    if (debugger_id)
        fail("the GDB server went away, or GDB failed, before the program exited");
    const char *lack = lack_of_python(debugger);
    if (lack)
        fail("a board needs a GDB that has Python, which SEMIHOST_GDB can name; %s", lack);
    fail("%s ended before it ran the program: it needs share/semihost beside bin", debugger);
}

const struct machine server_machine = {.prepare = prepare,
                                       .needs_relays = needs_relays,
                                       .start = start,
                                       .wants = wants,
                                       .attend = attend,
                                       .delayed_until = delayed_until,
                                       .hand_over = hand_over,
                                       .trace = trace,
                                       .death = death,
                                       .may_have_died = may_have_died,
                                       .find_calls = await_calls,
                                       .measure = measure,
                                       .kill = kill_debugger,
                                       .has_exited = has_exited,
                                       .verdict = verdict,
                                       .start_up_allowance_ms = START_UP_ALLOWANCE_MS,
                                       .start_up = "the program was loaded"};
