#include "plugin.h"

#include <errno.h>
#include <stdlib.h>
#include <string.h>
#include <sys/mman.h>
#include <time.h>
#include <unistd.h>

#include "command.h"
#include "host/common/prefix.h"
#include "host/common/process.h"
#include "questions.h"
#include "quote.h"

/* For code that is not in the image, such as a bootloader's, or a copy in RAM. */
enum { SPARE_COUNTERS = 1 << 20 };

static struct plugin_data *data;
static int file;
static uint32_t counter_room;
static enum allocator allocator;
static char *warning;

/* What the plugin can do on this QEMU. */
static struct powers {
    bool is_loaded, needs_newest, may_use_private, sees_core;
    const char *lack, *reason; /* Why it can do no more; and in QEMU's words, or null. */
} powers;

static void name_interface(bool is_newest) {
    if (is_newest)
        setenv(PLUGIN_NEWEST_VARIABLE, "1", 1);
    else
        unsetenv(PLUGIN_NEWEST_VARIABLE);
}

static struct answer probe(const char *plugin, bool as_newest) {
    char *option = text_of("%s," PLUGIN_PROBE "%s", plugin, as_newest ? "newest" : "on");
    name_interface(as_newest);
    struct answer answer = ASK_QEMU("-M", "none", "-display", "none", "-plugin", option);
    name_interface(false);
    free(option);
    if (answer.is_yes && !strstr(answer.text, PLUGIN_COUNTS))
        return (struct answer){false, "the plugin has not answered"};
    return answer;
}

/* QEMU's private functions may change in any release, and a call with the old arguments would give
 * a wrong figure in silence. No question can show that, so here alone the version counts. A last
 * number of 50 or more marks work on the next release. */
#define TESTED_VERSIONS "7.2, 10.0 and 11.1"
static bool is_tested_version(void) {
    static const char *const tested[] = {" version 7.2.", " version 10.0.", " version 11.1."};
    struct answer version = ASK_QEMU("--version");
    for (size_t i = 0; version.is_yes && i < COUNT(tested); i++) {
        const char *found = strstr(version.text, tested[i]);
        if (found)
            return strtol(found + strlen(tested[i]), NULL, 10) < 50;
    }
    return false;
}

static struct powers find_powers(const char *emulator, const char *plugin) {
    struct answer answer = probe(plugin, false);
    bool needs_newest = !answer.is_yes;
    if (needs_newest)
        answer = probe(plugin, true);
    if (!answer.is_yes)
        return (struct powers){.lack = text_of("%s cannot load a plugin", emulator),
                               .reason = answer.text};
    struct powers found = {.is_loaded = true, .needs_newest = needs_newest};
    if (!is_tested_version())
        found.lack = text_of("the plugin calls QEMU's private functions only on " TESTED_VERSIONS
                             ", and %s is none of those",
                             emulator);
    else if (!strstr(answer.text, PLUGIN_HAS_PRIVATE))
        found.lack = text_of("%s keeps its functions from plugins", emulator);
    found.may_use_private = !found.lack;
    found.sees_core = found.may_use_private || strstr(answer.text, PLUGIN_SEES_CORE);
    return found;
}

/* The option that cannot do without what is lacking, or null. */
static const char *refused_option(const struct options *options) {
    return options->profile && !powers.is_loaded               ? "--profile"
           : !options->deterministic || powers.may_use_private ? NULL
           : options->has_seed                                 ? "--seed"
                                                               : "--deterministic";
}

static void report_lack(const struct options *options) {
    const char *option = refused_option(options);
    const char *colon = powers.reason ? ": " : "", *reason = powers.reason ? powers.reason : "";
    if (option)
        fail("%s, so %s cannot work%s%s", powers.lack, option, colon, reason);
    warning = powers.sees_core || !wants_stats(options)
                  ? NULL
                  : text_of("%s, so %s%s%s", powers.lack,
                            powers.is_loaded
                                ? "the heap is not measured, and the stack only by its stores"
                                : "the instructions and the peaks are not measured",
                            colon, reason);
}

/* Only the pages that are used take up memory. */
static bool make_file(const struct options *options, const struct image *image) {
    if (data) /* For an earlier start, which has run nothing. */
        return true;
    size_t parts = (image->flash / 2 + SPARE_COUNTERS) / COUNTERS_IN_PART;
    size_t size = (1 + parts) * PART_BYTES + most_spans(image) * sizeof(struct span);
    size += wants_graph(options) ? MOST_EDGES * sizeof(struct edge) : 0;
    FILE *stream = nameless_file();
    bool has_room =
        stream && fseeko(stream, (off_t)size - 1, SEEK_SET) == 0 && write_whole(stream, "", 1);
    file = has_room ? fileno(stream) : -1;
    void *start = has_room ? mmap(NULL, size, PROT_READ | PROT_WRITE, MAP_SHARED, file, 0) : NULL;
    if (!start || start == MAP_FAILED)
        return false;
    keep_on_exec(file, false);
    data = start;
    counter_room = parts * COUNTERS_IN_PART;
    return true;
}

static void ask_for_peaks(const struct image *image) {
    struct stack stack = find_stack(image);
    allocator = find_allocator(image);
    /* Only the calls of _sbrk tell a stack from a heap that grows towards it. */
    if (powers.sees_core || image->record.own_layout) {
        data->stack_floor = stack.floor;
        data->stack_top = stack.top;
    }
    if (!powers.sees_core)
        return;
    data->functions[USE_STACK] = image->record.hooks[HOOK_USE_STACK];
    data->functions[SBRK] = address_of(image, "_sbrk");
    if (allocator == OTHER_ALLOCATOR)
        return;
    data->has_nano_heap = allocator == NANO_ALLOCATOR;
    data->functions[MALLOC] = address_of(image, "_malloc_r");
    data->functions[PLAIN_MALLOC] = address_of(image, "malloc");
    data->functions[REALLOC] = address_of(image, "_realloc_r");
    data->functions[MEMALIGN] = address_of(image, "_memalign_r");
    data->functions[FREE] = address_of(image, "_free_r");
}

/* See host/plugin/uncounted.h. */
static void ask_to_leave_out(const struct image *image) {
    data->functions[CONSTRUCT] = address_of(image, "call_each");
    data->functions[MAIN] = address_of(image, "main");
    if (data->functions[CONSTRUCT] || data->functions[MAIN])
        data->functions[GET_COMMAND_LINE] = address_of(image, "__semihost_ask_command_line");
    data->functions[GET_VARIABLE] = address_of(image, "__semihost_inherited_entry");
}

static void ask_for_clocks(struct words *command, const struct options *options,
                           const struct image *image) {
    data->functions[TRAP] = image->record.hooks[HOOK_TRAP];
    data->functions[WAIT] = image->record.hooks[HOOK_WAIT];
    data->functions[LEAN_WAIT] = image->record.hooks[HOOK_LEAN_WAIT];
    data->functions[WAIT_FOR_FILES] = image->record.hooks[HOOK_WAIT_FOR_FILES];
    data->functions[GET_USAGE] = image->record.hooks[HOOK_GET_USAGE];
    data->time_shift = options->time_shift;
    data->first_date = options->first_date;
    if (!data->functions[TRAP])
        fail("--deterministic needs a program that is linked with this semihost, or an earlier one "
             "and not stripped");
    char clock[64];
    strftime(clock, sizeof clock, "base=%Y-%m-%dT%H:%M:%S,clock=vm",
             gmtime(&(time_t){options->first_date}));
    ADD_WORDS(command, "-icount", text_of("shift=%d,sleep=off", options->time_shift), "-rtc",
              text_of("%s", clock));
}

static void ask_for_all(struct words *command, const struct options *options,
                        const struct image *image) {
    data->counter_room = counter_room;
    data->is_riscv = architecture_of(image->core)->machine == EM_RISCV;
    data->is_m_profile = is_m_profile(image->core);
    data->word_size = word_size(image->core);
    data->may_use_private = powers.may_use_private;
    data->counts = wants_stats(options) || options->profile;
    if (wants_stats(options))
        ask_for_peaks(image);
    if (powers.sees_core)
        ask_to_leave_out(image);
    data->traces_calls = wants_graph(options) && powers.sees_core && image->symbols.size;
    if (data->traces_calls || data->functions[GET_VARIABLE])
        data->span_count = find_spans(image, spans_of(data));
    if (options->deterministic)
        ask_for_clocks(command, options, image);
}

void add_plugin(struct words *command, const struct options *options, const struct image *image) {
    if (!wants_plugin(options))
        return;
    char *path = installed_path(PLUGIN_PATH), *plugin = option_with("file=", path);
    if (access(path, R_OK) != 0) {
        powers = (struct powers){.lack = text_of("%s is missing", path)};
    } else {
        powers = find_powers(command->items[0], plugin);
        if (refused_option(options) && forget_answers())
            powers = find_powers(command->items[0], plugin);
    }
    if (powers.is_loaded && !make_file(options, image))
        powers = (struct powers){
            .lack = text_of("there is no room for the counts (%s)", strerror(errno))};
    report_lack(options);
    if (data)
        memset(data, 0, sizeof *data);
    if (data && powers.is_loaded) {
        ask_for_all(command, options, image);
        ADD_WORDS(command, "-plugin", text_of("%s," PLUGIN_FILE "%d", plugin, file));
    }
    free(plugin);
    free(path);
}

const _Atomic int64_t *renew_plugin(const struct options *options, const struct image *image) {
    static const _Atomic int64_t no_time;
    if (data)
        close(file);
    data = NULL;
    warning = NULL;
    powers.is_loaded = false;
    /* If there is no room, add_plugin will find that too, and say so. */
    return !options->deterministic     ? NULL
           : make_file(options, image) ? &data->processor_time
                                       : &no_time;
}

void warn_of_plugin(void) {
    if (warning)
        say("%s", warning);
}

void pass_on_to_plugin(void) {
    if (!powers.is_loaded)
        return;
    keep_on_exec(file, true);
    name_interface(powers.needs_newest);
}

void tell_plugin_of_reset(void) {
    if (data)
        data->resets++;
}

/* The first edge has calls only if the others have run out. */
static void read_graph(struct figures *figures) {
    struct edge *edges = edges_of(data);
    if (!data->edge_count || edges->calls)
        return;
    for (struct edge *edge = edges; edge < edges + data->edge_count; edge++) {
        edge->cost += edge->is_open ? graph_clock(data) : 0;
        edge->is_open = false;
    }
    figures->edges = edges + 1;
    figures->edge_count = data->edge_count - 1;
}

void read_plugin(struct figures *figures) {
    if (!data || !data->counts || !data->counter_count)
        return;
    figures->counters = counters_of(data);
    figures->counter_count = data->counter_count;
    figures->instructions = 0;
    for (size_t i = 0; i < figures->counter_count; i++)
        figures->instructions += (int64_t)figures->counters[i].count;
    read_graph(figures);
    if (data->deepest_stack < data->stack_top)
        figures->stack_peak = (int64_t)(data->stack_top - data->deepest_stack);
    if (data->functions[USE_STACK] && data->stack_top)
        figures->thread_peaks = data->thread_peaks;
    if (powers.sees_core && allocator != OTHER_ALLOCATOR && !data->heap_is_unknown)
        figures->heap_peak = (int64_t)data->heap_peak;
    if (data->functions[SBRK] || (powers.sees_core && allocator == NO_ALLOCATOR))
        figures->heap_extent = (int64_t)data->heap_extent;
}

const _Atomic int64_t *plugin_processor_time(void) {
    return data && data->functions[TRAP] ? &data->processor_time : NULL;
}
