/* Holds a run's figures to its limits. */
#include <inttypes.h>
#include <string.h>

#include "results.h"

struct reading {
    int64_t value;
    const char *lack; /* Why it is UNKNOWN. */
};

static struct reading unknown(const char *lack) {
    return (struct reading){UNKNOWN, lack};
}

/* A C++ function's parameters may be left out, and GCC's copies have names such as parse.part.0. */
static bool is_named(const char *function, const char *name) {
    size_t length = strlen(name);
    return strncmp(function, name, length) == 0 && strchr("(.", function[length]);
}

/* addr2line may have another name for a symbol: one that is demangled, or an alias. */
static const char *name_in_costs(const struct stats *stats, const char *name) {
    uint64_t address = address_of(stats->image, name);
    const struct costs *costs = &stats->costs;
    for (const struct cost *cost = costs->items; cost < costs->items + costs->count; cost++)
        if (address && cost->edge && cost->edge->callee == address)
            return is_named(cost->callee.function, name) ? name : cost->callee.function;
    return name;
}

static bool is_inlined_at(const struct source *place, const char *name) {
    for (size_t i = 0; i < place->inlined.count; i++)
        if (is_named(place->inlined.items[i], name))
            return !is_named(place->function, name);
    return false;
}

/* Then the plugin has lost some of that call. */
static bool begins_midway(const struct edge *edge, const struct image *image) {
    const char *function = edge->site ? NULL : function_at(image, edge->callee);
    return function && function == function_at(image, edge->callee - 1);
}

static struct reading read_function(const struct stats *stats, const char *given_name) {
    const struct costs *costs = &stats->costs;
    if (!stats->figures.edges || !costs->has_names)
        return unknown("there is no graph of calls, or no names for it");
    const char *name = name_in_costs(stats, given_name);
    int64_t total = UNKNOWN;
    for (const struct cost *cost = costs->items; cost < costs->items + costs->count; cost++) {
        if (!cost->edge && is_inlined_at(&cost->place, name))
            return unknown(
                text_of("it has been inlined into %s, so mark it noinline", cost->place.function));
        if (!cost->edge || !is_named(cost->callee.function, name) ||
            is_named(cost->place.function, name))
            continue;
        if (begins_midway(cost->edge, stats->image))
            return unknown("it has run with no call that could be followed");
        total = (total == UNKNOWN ? 0 : total) + (int64_t)cost->count;
    }
    return (struct reading){total, address_of(stats->image, name)
                                       ? "it was never called"
                                       : "no function of that name has run: it is not in the "
                                         "program, or was inlined or never called"};
}

static struct reading read_limited(const struct stats *stats, const struct limit *limit) {
    struct reading reading =
        limit->function ? read_function(stats, limit->function)
                        : (struct reading){figure_named(stats, limit->name),
                                           "it cannot be measured in this program or on this QEMU"};
    if (stats->forks)
        reading.lack = "the program has forked";
    else if (stats->options->gdb_server)
        reading.lack = "it cannot be measured on this board";
    else if (!stats->image->symbols.size)
        reading.lack = "the program is stripped";
    return reading;
}

int check_limits(const struct stats *stats) {
    const struct options *options = stats->options;
    int status = 0;
    for (size_t i = 0; i < options->limit_count; i++) {
        const struct limit *limit = &options->limits[i];
        struct reading reading = read_limited(stats, limit);
        if (reading.value == UNKNOWN) {
            say("%s has a limit, but is unknown: %s", limit->name, reading.lack);
            status = status ? status : STATUS_FAILURE;
        } else if (reading.value > limit->most) {
            say("%s is %" PRId64 ", over its limit of %" PRId64, limit->name, reading.value,
                limit->most);
            status = STATUS_OVER_LIMIT;
        }
    }
    return status;
}
