#include "plugin.h"

#include <errno.h>
#include <signal.h>
#include <stdlib.h>
#include <string.h>
#include <sys/mman.h>
#include <time.h>
#include <unistd.h>

#include "command.h"
#include "prefix.h"
#include "process.h"

/* For code that is not in the image, such as a bootloader's, or a copy in RAM. */
enum { SPARE_COUNTERS = 1 << 20 };

static struct plugin_data *data;
static int file;
static bool sees_core;
static enum allocator allocator;

static void do_without(const struct options *options, const char *lack, const char *effect) {
    if (options->deterministic)
        fail("%s, so --deterministic cannot work", lack);
    say("%s, so %s", lack, effect);
}

/* False if QEMU cannot load it. */
static bool probe(char *emulator, const char *plugin) {
    char *option = text_of("%s," PLUGIN_PROBE, plugin);
    char *answer =
        output_of((char *[]){emulator, "-M", "none", "-display", "none", "-plugin", option, NULL});
    sees_core = answer && strcmp(answer, PLUGIN_SEES_CORE) == 0;
    bool loads = sees_core || (answer && strcmp(answer, PLUGIN_ONLY_COUNTS) == 0);
    free(answer);
    free(option);
    return loads;
}

/* Only the pages that are used take up memory. */
static bool make_file(const struct image *image) {
    size_t parts = (image->flash / 2 + SPARE_COUNTERS) / COUNTERS_IN_PART;
    size_t size = (1 + parts) * PART_BYTES;
    FILE *stream = nameless_file();
    void (*action)(int) = signal(SIGXFSZ, SIG_IGN);
    bool has_room = stream && ftruncate(file = fileno(stream), (off_t)size) == 0;
    signal(SIGXFSZ, action);
    void *start = has_room ? mmap(NULL, size, PROT_READ | PROT_WRITE, MAP_SHARED, file, 0) : NULL;
    if (!start || start == MAP_FAILED)
        return false;
    keep_on_exec(file, false);
    data = start;
    data->counter_room = parts * COUNTERS_IN_PART;
    data->is_riscv = is_riscv(image->core);
    data->word_size = word_size(image->core);
    return true;
}

static void ask_for_peaks(const struct image *image) {
    struct stack stack = find_stack(image);
    allocator = find_allocator(image);
    /* Only the calls of _sbrk tell a stack from a heap that grows towards it. */
    if (sees_core || address_of(image, "__semihost_layout_heap")) {
        data->stack_floor = stack.floor;
        data->stack_top = stack.top;
    }
    if (!sees_core)
        return;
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

static void ask_for_clocks(struct words *command, const struct options *options,
                           const struct image *image) {
    data->functions[TRAP] = address_of(image, "semihost_trap");
    data->functions[WAIT] = address_of(image, "__semihost_wait");
    data->functions[LEAN_WAIT] = address_of(image, "__semihost_lean_wait");
    data->functions[WAIT_FOR_FILES] = address_of(image, "__semihost_wait_for_files");
    data->functions[GET_USAGE] = address_of(image, "getrusage");
    data->first_date = options->first_date;
    if (!data->functions[TRAP])
        fail("--deterministic needs a program that is linked with semihost, and not stripped");
    char clock[64];
    strftime(clock, sizeof clock, "base=%Y-%m-%dT%H:%M:%S,clock=vm",
             gmtime(&(time_t){options->first_date}));
    ADD_WORDS(command, "-icount", "shift=0,sleep=off", "-rtc", text_of("%s", clock));
}

void add_plugin(struct words *command, const struct options *options, const struct image *image) {
    if (!wants_stats(options) && !options->profile && !options->deterministic)
        return;
    char *path = installed_path("lib/semihost-plugin.so"), *plugin = option_with("file=", path);
    char *emulator = command->items[0];
    const char *lack = access(path, R_OK) != 0    ? text_of("%s is missing", path)
                       : !probe(emulator, plugin) ? text_of("%s cannot load a plugin", emulator)
                       : !make_file(image)
                           ? text_of("there is no room for the counts (%s)", strerror(errno))
                           : NULL;
    if (lack && options->profile)
        fail("%s, so --profile cannot work", lack);
    if (lack)
        do_without(options, lack, "the instructions and the peaks are not measured");
    else if (!sees_core && (wants_stats(options) || options->deterministic))
        do_without(options, text_of("%s keeps its functions from plugins", emulator),
                   "the heap is not measured");
    if (data) {
        data->counts = wants_stats(options) || options->profile;
        if (wants_stats(options))
            ask_for_peaks(image);
        if (options->deterministic)
            ask_for_clocks(command, options, image);
        ADD_WORDS(command, "-plugin", text_of("%s," PLUGIN_FILE "%d", plugin, file));
    }
    free(plugin);
    free(path);
}

void pass_file_to_plugin(void) {
    if (data)
        keep_on_exec(file, true);
}

void tell_plugin_of_reset(void) {
    if (data)
        data->resets++;
}

void read_plugin(struct figures *figures) {
    if (!data || !data->counts || !data->counter_count)
        return;
    figures->counters = counters_of(data);
    figures->counter_count = data->counter_count;
    figures->instructions = 0;
    for (size_t i = 0; i < figures->counter_count; i++)
        figures->instructions += (int64_t)figures->counters[i].count;
    if (data->deepest_stack < data->stack_top)
        figures->stack_peak = (int64_t)(data->stack_top - data->deepest_stack);
    if (sees_core && allocator != OTHER_ALLOCATOR && !data->heap_is_unknown)
        figures->heap_peak = (int64_t)data->heap_peak;
    if (data->functions[SBRK] || (sees_core && allocator == NO_ALLOCATOR))
        figures->heap_extent = (int64_t)data->heap_extent;
}

const _Atomic int64_t *plugin_processor_time(void) {
    return data && data->functions[TRAP] ? &data->processor_time : NULL;
}
