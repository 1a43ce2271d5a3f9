#include "costs.h"

#include <inttypes.h>
#include <stdlib.h>
#include <string.h>

#include "host/common/process.h"
#include "locate.h"

/* What callgrind itself writes for a name that it does not know. */
static const char nameless[] = "???";
/* It stands as the caller of whatever nothing has called. */
static const struct source core = {"(reset, interrupts and tasks)", nameless, nameless, 0, {0}};

/* addr2line gives each address, and then a function and a place for each level of inlining. */
static char *look_up(const struct figures *figures, const struct image *image) {
    FILE *addresses = nameless_file();
    char *tool = find_addr2line(image->core), *file = text_of("--exe=%s", image->path);
    for (size_t i = 0; addresses && i < figures->counter_count; i++)
        if (figures->counters[i].count)
            fprintf(addresses, "0x%" PRIx64 "\n", figures->counters[i].address);
    for (size_t i = 0; addresses && i < figures->edge_count; i++)
        fprintf(addresses, "0x%" PRIx64 "\n0x%" PRIx64 "\n", figures->edges[i].site,
                figures->edges[i].callee);
    bool is_ready = tool && addresses && fseek(addresses, 0, SEEK_SET) == 0;
    char *text =
        is_ready ? output_of((char *[]){tool, file, "-aCfi", NULL}, fileno(addresses)) : NULL;
    if (addresses)
        fclose(addresses);
    free(file);
    free(tool);
    return text;
}

static const char *name_or_none(const char *name) {
    return name && *name && strcmp(name, "??") != 0 ? name : nameless;
}

static struct source take_place(char **rest) {
    struct source source = {nameless, nameless, nameless, 0, {0}};
    strsep(rest, "\n");
    for (bool is_innermost = true; *rest && **rest && strncmp(*rest, "0x", 2) != 0;
         is_innermost = false) {
        if (!is_innermost)
            add_word(&source.inlined, source.function);
        source.function = name_or_none(strsep(rest, "\n"));
        char *place = take_source(rest), *colon = place ? strrchr(place, ':') : NULL;
        unsigned long line = colon ? strtoul(colon + 1, NULL, 10) : 0;
        if (colon)
            *colon = 0;
        source.function_file = name_or_none(place);
        if (is_innermost) {
            source.file = source.function_file;
            source.line = line;
        }
    }
    return source;
}

struct costs find_costs(const struct figures *figures, const struct image *image) {
    char *rest = look_up(figures, image);
    size_t most = figures->counter_count + figures->edge_count;
    struct costs costs = {resize(NULL, most * sizeof *costs.items), 0, rest};
    for (size_t i = 0; i < figures->counter_count; i++)
        if (figures->counters[i].count)
            costs.items[costs.count++] = (struct cost){.place = take_place(&rest),
                                                       .count = figures->counters[i].count,
                                                       .address = figures->counters[i].address};
    for (size_t i = 0; i < figures->edge_count; i++) {
        const struct edge *edge = &figures->edges[i];
        struct source site = take_place(&rest), callee = take_place(&rest);
        costs.items[costs.count++] =
            (struct cost){edge->site ? site : core, callee, edge, edge->cost, edge->site};
    }
    return costs;
}
