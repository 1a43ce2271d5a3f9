/* The files of --stats and --profile, and the verdict of --limit. */
#ifndef RUN_RESULTS_H
#define RUN_RESULTS_H

#include "costs.h"
#include "host/run/options.h"

/* Opens them before the run, which ends at once if that fails. They are written when the runner
 * ends, in whatever way, with what `measure` gives then. */
void open_results(const struct options *options, const struct image *image,
                  void (*measure)(struct figures *figures));
/* For an ending by a return from main. If a write fails or a limit is not met, a run that would
 * pass ends in failure. */
void write_results(int status);

/* stats.c */
struct stats {
    const struct options *options;
    const struct image *image;
    struct figures figures;
    struct costs costs; /* Only for a profile, or a function's limit. */
    int status, forks;
};
int64_t figure_named(const struct stats *stats, const char *name);
void print_stats_as_json(FILE *file, const struct stats *stats);
void print_stats_as_table(FILE *file, const struct stats *stats);

/* limits.c: names each limit that is not met, and gives the status for that; or 0. */
enum { STATUS_OVER_LIMIT = 123 };
int check_limits(const struct stats *stats);

/* profile.c */
void print_profile(FILE *file, const struct stats *stats);

#endif
