/* The options that measure a run, or make it repeat. */
#include <stdlib.h>
#include <string.h>

#include "parts.h"

const char measuring_help[] =
    "To measure a run:\n"
    "  --stats FILE         write its instructions, peak stack and peak heap as JSON, or\n"
    "                       with - as a table; SEMIHOST_STATS names a folder for them\n"
    "  --profile FILE       write the instructions (not cycles) of each function and line,\n"
    "                       for callgrind_annotate or KCachegrind\n"
    "  --deterministic      make each instruction take 1 ns by all clocks and timers, and\n"
    "                       a sleep no real time; so does SEMIHOST_DETERMINISTIC=1\n"
    "  --seed N             the same, and switch threads at places that N chooses, to find\n"
    "                       a race and replay it; the default is SEMIHOST_SEED\n"
    "\n";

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
        options->deterministic = true;
    else if ((value = value_of("--seed", next)))
        set_seed(options, value, "--seed");
    else if ((value = value_of("--stats", next)))
        options->stats = value;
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
    if ((options->debug || options->print_command) && (options->stats || options->profile))
        fail("--stats and --profile cannot be used with --debug or --print-command");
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
    options->deterministic |= is_switched_on("SEMIHOST_DETERMINISTIC");
    if (seed && *seed && !options->has_seed)
        set_seed(options, seed, "SEMIHOST_SEED");
    if (options->deterministic)
        options->first_date = first_date();
}
