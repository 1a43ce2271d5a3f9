/* The options that measure a run, or make it repeat. */
#include <stdlib.h>
#include <string.h>
#include <strings.h>

#include "parts.h"

const char measuring_help[] =
    "To measure a run:\n"
    "  --stats FILE         write its instructions, peak stack and peak heap as JSON, or\n"
    "                       with - as a table; SEMIHOST_STATS names a folder for them,\n"
    "                       and semihost-compare compares two such folders\n"
    "  --limit NAME=VALUE   exit with 123 if the run passes but is over this: instructions,\n"
    "                       instructions:FUNCTION, stack_peak, heap_peak, heap_extent, flash\n"
    "                       or static_ram; may be repeated, or listed in SEMIHOST_LIMIT\n"
    "  --profile FILE       write the instructions (not cycles) of each function, line and\n"
    "                       call, for callgrind_annotate or KCachegrind\n"
    "  --deterministic      make each instruction take 1 ns by all clocks and timers, and\n"
    "                       a sleep no real time; so does SEMIHOST_DETERMINISTIC=1\n"
    "  --deterministic=RATE the same at a rate such as 64MHz, rounded so that an instruction\n"
    "                       takes 1, 2, 4 ... or 1024 ns; the variable takes one too\n"
    "  --seed N             the same, and switch threads at places that N chooses, to find\n"
    "                       a race and replay it; the default is SEMIHOST_SEED\n"
    "\n";

/* Whether an option has said how fast the core runs. */
static bool has_rate;

/* 0 if it is no rate. */
static double hertz_of(const char *text) {
    static const char *const units[] = {"Hz", "kHz", "MHz", "GHz"};
    char *unit;
    double hertz = strtod(text, &unit);
    unit += *unit == ' ';
    for (size_t i = 0; *unit && strcasecmp(unit, units[i]) != 0; i++, hertz *= 1000)
        if (i + 1 == COUNT(units))
            return 0;
    return hertz;
}

/* QEMU can only give an instruction a power of two of nanoseconds, so the nearest is taken. */
static void set_rate(struct options *options, const char *text, const char *source) {
    const double root_of_2 = 1.41421356, hertz = hertz_of(text);
    if (!(hertz >= 1e6 && hertz <= 1e9))
        fail("%s a rate from 1MHz to 1GHz, such as 64MHz, not '%s'", source, text);
    options->time_shift = 0;
    while ((1 << options->time_shift) * root_of_2 < 1e9 / hertz)
        options->time_shift++;
    options->deterministic = has_rate = true;
}

static void set_seed(struct options *options, const char *text, const char *source) {
    char *end;
    unsigned long long seed = strtoull(text, &end, 10);
    if (*text < '0' || *text > '9' || *end || seed > UINT32_MAX)
        fail("%s needs a number from 0 to 4294967295, not '%s'", source, text);
    options->seed = (uint32_t)seed;
    options->has_seed = options->deterministic = true;
}

bool parse_measuring_option(struct options *options, char ***next) {
    const char *value;
    if (strcmp(**next, "--deterministic") == 0)
        set_rate(options, "1GHz", "");
    else if ((value = value_of("--deterministic", next)))
        set_rate(options, value, "--deterministic needs");
    else if ((value = value_of("--seed", next)))
        set_seed(options, value, "--seed");
    else if ((value = value_of("--stats", next)))
        options->stats = value;
    else if ((value = value_of("--limit", next)))
        add_limit_option(options, value);
    else if ((value = value_of("--profile", next)))
        options->profile = value;
    else
        return false;
    return true;
}

/* As for a reproducible build. SYS_TIME has 32 bits. */
static int64_t first_date(void) {
    enum { START_OF_2020 = 1577836800, EARLIEST = 86400 };
    const char *text = getenv("SOURCE_DATE_EPOCH");
    if (!text || !*text)
        return START_OF_2020;
    char *end;
    long long seconds = strtoll(text, &end, 10);
    if (*end || seconds < 0 || seconds >= UINT32_MAX)
        fail("SOURCE_DATE_EPOCH must be a number of seconds from 1970 to 2106, not '%s'", text);
    return seconds < EARLIEST ? EARLIEST : seconds; /* A smaller one may be a host's refusal. */
}

void choose_measures(struct options *options) {
    const char *folder = getenv("SEMIHOST_STATS"), *seed = getenv("SEMIHOST_SEED");
    if ((options->debug || options->print_command) &&
        (options->stats || options->profile || options->limit_count))
        fail("--stats, --profile and --limit cannot be used with --debug or --print-command");
    if (options->print_command) {
        if (options->deterministic)
            fail("%s cannot be used with --print-command",
                 options->has_seed ? "--seed" : "--deterministic");
        return;
    }
    if (options->profile && strcmp(options->profile, "-") == 0)
        fail("--profile needs the name of a file");
    if (folder && *folder && !options->stats && !options->debug)
        options->stats_folder = folder;
    if (!options->debug)
        add_limit_variable(options);
    const char *rate = getenv("SEMIHOST_DETERMINISTIC");
    if (rate && *rate && strcmp(rate, "0") != 0 && !has_rate)
        set_rate(options, strcmp(rate, "1") == 0 ? "1GHz" : rate,
                 "SEMIHOST_DETERMINISTIC must be 0 or 1, or");
    if (seed && *seed && !options->has_seed)
        set_seed(options, seed, "SEMIHOST_SEED");
    if (options->has_seed && options->time_shift) /* A slice would be over before it had begun. */
        fail("--seed cannot be used with a rate below 1GHz");
    if (options->deterministic)
        options->first_date = first_date();
}
