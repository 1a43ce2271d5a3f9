#include "results.h"

#include <errno.h>
#include <stdlib.h>
#include <string.h>
#include <sys/stat.h>
#include <unistd.h>

#include "host/run/os/outputs.h"
#include "host/service/service.h"
#include "locate.h"

enum { READER_PATIENCE_MS = 2000 };

struct output {
    const char *path;
    FILE *file;
};

static struct stats stats = {.figures = NO_FIGURES};
static struct output json, profile;
static bool wants_table;
static void (*find_figures)(struct figures *figures);
static pid_t runner; /* 0 once the files have been written. */

static struct output open_named(const char *path, const char *option) {
    FILE *file = fdopen(open_output(path, option, stats.options->timeout_ms), "w");
    if (!file)
        fail("out of memory");
    return (struct output){path, file};
}

static void make_folders(const char *folder) {
    char *path = text_of("%s/", folder);
    for (char *slash = path; (slash = strchr(slash + 1, '/')); *slash = '/') {
        *slash = 0;
        mkdir(path, 0777);
    }
    free(path);
}

/* The first name that is free, of PROGRAM.1.json and so on. Other runs may be looking too. */
static struct output open_in_folder(const char *folder, const char *program) {
    enum { LONGEST_NAME = 200 };
    const char *slash = strrchr(program, '/');
    make_folders(folder);
    for (unsigned number = 1;; number++) {
        char *path =
            text_of("%s/%.*s.%u.json", folder, LONGEST_NAME, slash ? slash + 1 : program, number);
        FILE *file = fopen(path, "wxe");
        if (file)
            return (struct output){path, file};
        if (errno != EEXIST)
            fail("cannot write in SEMIHOST_STATS, %s: %s", folder, strerror(errno));
        free(path);
    }
}

static bool close_output(const struct output *output) {
    bool has_failed = ferror(output->file);
    if (fclose(output->file) == 0 && !has_failed)
        return true;
    say("cannot write %s: %s", output->path, strerror(errno));
    return false;
}

void write_results(int status) {
    if (runner != getpid()) /* A child that fails ends in the same way. */
        return;
    runner = 0;
    bool written = true;
    find_figures(&stats.figures);
    stats.forks = offspring() ? offspring()->count : 0;
    if (stats.forks && (wants_stats(stats.options) || profile.file) &&
        can_say_within(READER_PATIENCE_MS))
        say("the program has forked, and children are not measured: %s",
            profile.file ? "the profile is of the first process alone"
                         : "the instructions and the peaks are unknown");
    if (wants_graph(stats.options))
        stats.costs = find_costs(&stats.figures, stats.image);
    if (profile.file) {
        print_profile(profile.file, &stats);
        if (!(written = stats.costs.has_names))
            say("addr2line has failed, so %s names no functions", profile.path);
        written &= close_output(&profile);
    }
    if (stats.forks)
        stats.figures = (struct figures)NO_FIGURES;
    stats.status = status ? status : check_limits(&stats);
    if (!status && !written)
        stats.status = STATUS_FAILURE;
    if (json.file) {
        print_stats_as_json(json.file, &stats);
        written &= close_output(&json);
    }
    /* A run that has been cut short must not wait for a reader that takes nothing. */
    if (wants_table && (status < STATUS_TIMEOUT || can_say_within(READER_PATIENCE_MS)))
        print_stats_as_table(stderr, &stats);
    if (!status && (stats.status || !written))
        end_in_failure(written ? stats.status : STATUS_FAILURE);
}

void open_results(const struct options *options, const struct image *image,
                  void (*measure)(struct figures *figures)) {
    stats.options = options;
    stats.image = image;
    wants_table = options->stats && strcmp(options->stats, "-") == 0;
    if (wants_graph(options)) {
        char *tool = find_addr2line(image->core);
        if (!tool)
            fail("%s needs the toolchain's addr2line",
                 options->profile ? "--profile" : "a function's limit");
        free(tool);
    }
    if (options->profile)
        profile = open_named(options->profile, "--profile");
    if (options->stats && !wants_table)
        json = open_named(options->stats, "--stats");
    else if (options->stats_folder)
        json = open_in_folder(options->stats_folder, options->program[0]);
    if (!json.file && !profile.file && !wants_table && !options->limit_count)
        return;
    find_figures = measure;
    runner = getpid();
    before_ending = write_results;
}
