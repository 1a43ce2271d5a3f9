/* Holds a run's figures to its limits. */
#include <inttypes.h>
#include <string.h>

#include "host/service/service.h"
#include "names.h"
#include "results.h"

struct reading {
    int64_t value;
    const char *lack; /* Why it is UNKNOWN. */
};

static struct reading unknown(const char *lack) {
    return (struct reading){UNKNOWN, lack};
}

/* At a line that has been inlined into it, a C++ function may have only its bare name. Any line of
 * its own has the whole one. Null if none of those has run. */
static const char *whole_name(const struct stats *stats, const char *function, uint64_t address) {
    struct function_symbol symbol;
    for (size_t index = 0; is_bare(function) && next_function(stats->image, &index, &symbol);) {
        if (address - symbol.start >= symbol.size || strncmp(symbol.name, "_Z", 2) != 0)
            continue;
        const struct costs *costs = &stats->costs;
        for (const struct cost *cost = costs->items; cost < costs->items + costs->count; cost++)
            if (cost->address - symbol.start < symbol.size && !is_bare(cost->place.function))
                return cost->place.function;
        return NULL;
    }
    return function;
}

/* The same, but that search is made only where it could matter. */
static const char *name_to_match(const struct stats *stats, const char *function, uint64_t address,
                                 const char *name) {
    return may_be_named(function, name) ? whole_name(stats, function, address) : function;
}

static bool is_within(const struct stats *stats, const struct cost *cost, const char *name) {
    const char *function = name_to_match(stats, cost->place.function, cost->address, name);
    return function && is_named(function, name);
}

/* addr2line may have another name for a symbol: one that is demangled, or an alias. It may be that
 * only a copy has been called, whose name then stands for all. */
static const char *name_in_costs(const struct stats *stats, const char *name) {
    const struct costs *costs = &stats->costs;
    const char *found = NULL;
    struct function_symbol symbol;
    for (size_t index = 0; next_function(stats->image, &index, &symbol);) {
        if (found ? strcmp(symbol.name, name) != 0 : !is_named(symbol.name, name))
            continue;
        for (const struct cost *cost = costs->items; cost < costs->items + costs->count; cost++) {
            if (!cost->edge || cost->edge->callee != symbol.start)
                continue;
            const char *other = whole_name(stats, cost->callee.function, symbol.start);
            if (!other || is_named(other, name))
                other = name;
            const char *clone = strstr(other, " [clone ");
            found = clone ? text_of("%.*s", (int)(clone - other), other) : other;
            break;
        }
    }
    return found ? found : name;
}

static bool is_inlined_at(const struct source *place, const char *name) {
    for (size_t i = 0; i < place->inlined.count; i++)
        if (is_named(place->inlined.items[i], name) || may_be_named(place->inlined.items[i], name))
            return true;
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
        if (!cost->edge && is_inlined_at(&cost->place, name) && !is_within(stats, cost, name))
            return unknown(
                text_of("it has been inlined into %s, so mark it noinline", cost->place.function));
        if (!cost->edge)
            continue;
        const char *callee = name_to_match(stats, cost->callee.function, cost->edge->callee, name);
        if (!callee)
            return unknown("it cannot be told from others of its name");
        if (!is_named(callee, name) || is_within(stats, cost, name))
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
    if (is_measured(limit) && !stats->forks && has_made_exec())
        return unknown("the program has made an exec");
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
