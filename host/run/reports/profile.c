/* The instructions of each function and line, in callgrind's format. */
#include <inttypes.h>
#include <stdlib.h>
#include <string.h>

#include "host/common/process.h"
#include "locate.h"
#include "results.h"

/* What callgrind itself writes for a name that it does not know. */
static const char nameless[] = "???";

struct cost {
    const char *function, *function_file; /* The one that has not been inlined. */
    const char *file;                     /* Of the line, which may be in a header. */
    unsigned long line;
    uint64_t count;
};

/* addr2line gives each address, and then a function and a place for each level of inlining. */
static char *look_up(const struct stats *stats) {
    FILE *addresses = nameless_file();
    char *tool = find_addr2line(stats->image->core),
         *image = text_of("--exe=%s", stats->image->path);
    for (size_t i = 0; addresses && i < stats->figures.counter_count; i++)
        if (stats->figures.counters[i].count)
            fprintf(addresses, "0x%" PRIx64 "\n", stats->figures.counters[i].address);
    bool is_ready = tool && addresses && fseek(addresses, 0, SEEK_SET) == 0;
    char *text =
        is_ready ? output_of((char *[]){tool, image, "-aCfi", NULL}, fileno(addresses)) : NULL;
    if (addresses)
        fclose(addresses);
    free(image);
    free(tool);
    return text;
}

static const char *name_or_none(const char *name) {
    return name && *name && strcmp(name, "??") != 0 ? name : nameless;
}

static struct cost take_cost(char **rest, uint64_t count) {
    struct cost cost = {nameless, nameless, nameless, 0, count};
    strsep(rest, "\n");
    for (bool is_innermost = true; *rest && **rest && strncmp(*rest, "0x", 2) != 0;
         is_innermost = false) {
        cost.function = name_or_none(strsep(rest, "\n"));
        char *place = take_source(rest), *colon = place ? strrchr(place, ':') : NULL;
        unsigned long line = colon ? strtoul(colon + 1, NULL, 10) : 0;
        if (colon)
            *colon = 0;
        cost.function_file = name_or_none(place);
        if (is_innermost) {
            cost.file = cost.function_file;
            cost.line = line;
        }
    }
    return cost;
}

static int compare_functions(const struct cost *one, const struct cost *other) {
    int order = strcmp(one->function_file, other->function_file);
    return order ? order : strcmp(one->function, other->function);
}

static int compare_costs(const void *first, const void *second) {
    const struct cost *one = first, *other = second;
    int order = compare_functions(one, other);
    order = order ? order : strcmp(one->file, other->file);
    return order ? order : (one->line > other->line) - (one->line < other->line);
}

/* A name that starts with a number in brackets would be taken for a short form. So each is given
 * such a number of its own first. */
static void print_name(FILE *file, const char *key, const char *name) {
    static unsigned long number;
    fprintf(file, "%s=(%lu) %s\n", key, ++number, name);
}

static void print_costs(FILE *file, struct cost *costs, size_t count) {
    const struct cost *last = NULL;
    for (struct cost *cost = costs; cost < costs + count; cost++) {
        if (cost + 1 < costs + count && compare_costs(cost, cost + 1) == 0) {
            cost[1].count += cost->count;
            continue;
        }
        bool is_new = !last || compare_functions(last, cost) != 0;
        if (is_new) {
            putc('\n', file);
            print_name(file, "fl", cost->function_file);
            print_name(file, "fn", cost->function);
        }
        if (strcmp(cost->file, is_new ? cost->function_file : last->file) != 0)
            print_name(file, "fi", cost->file);
        fprintf(file, "%lu %" PRIu64 "\n", cost->line, cost->count);
        last = cost;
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

bool print_profile(FILE *file, const struct stats *stats) {
    const struct figures *figures = &stats->figures;
    char *text = look_up(stats), *rest = text;
    struct cost *costs = resize(NULL, figures->counter_count * sizeof *costs);
    size_t count = 0;
    for (size_t i = 0; i < figures->counter_count; i++)
        if (figures->counters[i].count)
            costs[count++] = take_cost(&rest, figures->counters[i].count);
    qsort(costs, count, sizeof *costs, compare_costs);
    print_heading(file, stats);
    print_costs(file, costs, count);
    bool has_names = text;
    free(costs);
    free(text);
    return has_names;
}
