/* The instructions of each function and line, and the graph of calls, in callgrind's format. */
#include <inttypes.h>
#include <stdlib.h>
#include <string.h>

#include "results.h"

static int compare_functions(const struct source *one, const struct source *other) {
    int order = strcmp(one->function_file, other->function_file);
    return order ? order : strcmp(one->function, other->function);
}

/* A line's own instructions come before its calls. */
static int compare_costs(const void *first, const void *second) {
    const struct cost *one = first, *other = second;
    int order = compare_functions(&one->place, &other->place);
    order = order ? order : strcmp(one->place.file, other->place.file);
    order = order ? order
                  : (one->place.line > other->place.line) - (one->place.line < other->place.line);
    uintptr_t edge = (uintptr_t)one->edge, other_edge = (uintptr_t)other->edge;
    return order ? order : (edge > other_edge) - (edge < other_edge);
}

/* A name that starts with a number in brackets would be taken for a short form. So each is given
 * such a number of its own first. */
static void print_name(FILE *file, const char *key, const char *name) {
    static unsigned long number;
    fprintf(file, "%s=(%lu) %s\n", key, ++number, name);
}

static void print_costs(FILE *file, struct cost *costs, size_t count) {
    const struct source *last = NULL;
    for (struct cost *cost = costs; cost < costs + count; cost++) {
        if (cost + 1 < costs + count && compare_costs(cost, cost + 1) == 0) {
            cost[1].count += cost->count;
            continue;
        }
        const struct source *place = &cost->place;
        bool is_new = !last || compare_functions(last, place) != 0;
        if (is_new) {
            putc('\n', file);
            print_name(file, "fl", place->function_file);
            print_name(file, "fn", place->function);
        }
        if (strcmp(place->file, is_new ? place->function_file : last->file) != 0)
            print_name(file, "fi", place->file);
        if (cost->edge) {
            if (strcmp(cost->callee.function_file, place->file) != 0)
                print_name(file, "cfi", cost->callee.function_file);
            print_name(file, "cfn", cost->callee.function);
            fprintf(file, "calls=%" PRIu64 " %lu\n", cost->edge->calls, cost->callee.line);
        }
        fprintf(file, "%lu %" PRIu64 "\n", place->line, cost->count);
        last = place;
    }
}

static void print_heading(FILE *file, const struct stats *stats) {
    fputs("# callgrind format\nversion: 1\ncreator: semihost-run " VERSION "\ncmd:", file);
    for (char *const *word = stats->options->program; *word; word++)
        fprintf(file, " %.*s", (int)strcspn(*word, "\r\n"), *word);
    if (stats->forks)
        fputs("\ndesc: Process: the first alone, without the children of fork", file);
    fputs("\ndesc: Note: these are instructions, and not cycles\npositions: line\nevents: Ir\n",
          file);
    fprintf(file, "summary: %" PRId64 "\n",
            stats->figures.counters ? stats->figures.instructions : 0);
}

void print_profile(FILE *file, const struct stats *stats) {
    qsort(stats->costs.items, stats->costs.count, sizeof *stats->costs.items, compare_costs);
    print_heading(file, stats);
    print_costs(file, stats->costs.items, stats->costs.count);
}
