/* The figures of --stats, as JSON or as a table. */
#include <inttypes.h>
#include <stdlib.h>
#include <string.h>
#include <unistd.h>

#include "results.h"

enum { ROWS = 7 };

struct rows {
    struct row {
        const char *name, *unit;
        int64_t value;
    } rows[ROWS];
};

static struct rows rows_of(const struct stats *stats) {
    const struct figures *figures = &stats->figures;
    return (struct rows){{{"status", "", stats->status},
                          {"instructions", "", figures->instructions},
                          {"stack_peak", " bytes", figures->stack_peak},
                          {"heap_peak", " bytes", figures->heap_peak},
                          {"heap_extent", " bytes", figures->heap_extent},
                          {"flash", " bytes", (int64_t)stats->image->flash},
                          {"static_ram", " bytes", (int64_t)stats->image->static_ram}}};
}

int64_t figure_named(const struct stats *stats, const char *name) {
    struct rows all = rows_of(stats);
    for (const struct row *row = all.rows; row < all.rows + ROWS; row++)
        if (strcmp(row->name, name) == 0)
            return row->value;
    return UNKNOWN;
}

/* The length of the UTF-8 character that is there, if it has more than one byte; or 0. */
static int character_length(const unsigned char *text) {
    static const uint32_t least[] = {0, 0, 0x80, 0x800, 0x10000};
    int length = *text >= 0xf8 ? 0 : *text >= 0xf0 ? 4 : *text >= 0xe0 ? 3 : *text >= 0xc0 ? 2 : 0;
    uint32_t code = *text & 0x7f >> length;
    for (int i = 1; i < length; i++) {
        if ((text[i] & 0xc0) != 0x80)
            return 0;
        code = code << 6 | (text[i] & 0x3f);
    }
    bool is_surrogate = code >= 0xd800 && code <= 0xdfff;
    return code >= least[length] && code <= 0x10ffff && !is_surrogate ? length : 0;
}

/* JSON cannot hold a byte that is not UTF-8, so that becomes the replacement character. */
static void print_string(FILE *file, const char *string) {
    putc('"', file);
    for (const unsigned char *text = (const unsigned char *)string; *text;) {
        int length = character_length(text);
        if (length)
            fwrite(text, 1, length, file);
        else if (*text < ' ' || *text == '"' || *text == '\\' || *text >= 0x80)
            fprintf(file, "\\u%04x", *text < 0x80 ? *text : 0xfffd);
        else
            putc(*text, file);
        text += length ? length : 1;
    }
    putc('"', file);
}

static void print_setting(FILE *file, const char *name, const char *value) {
    fprintf(file, ", \"%s\": %s", name, value ? "" : "null");
    if (value)
        print_string(file, value);
}

static void print_threads(FILE *file, const uint32_t *peaks) {
    const char *separator = "";
    fputs(peaks ? ", \"threads\": [" : ", \"threads\": null", file);
    for (int id = 0; peaks && id < MEASURED_THREADS; id++) {
        if (peaks[id])
            fprintf(file, "%s{\"thread\": %d, \"stack_peak\": %" PRIu32 "}", separator, id,
                    peaks[id]);
        separator = peaks[id] ? ", " : separator;
    }
    fputs(peaks ? "]" : "", file);
}

void print_stats_as_json(FILE *file, const struct stats *stats) {
    char *const *program = stats->options->program;
    fputs("{\"program\": ", file);
    print_string(file, program[0]);
    fputs(", \"arguments\": [", file);
    for (size_t i = 1; program[i]; i++) {
        fputs(i > 1 ? ", " : "", file);
        print_string(file, program[i]);
    }
    putc(']', file);
    struct rows all = rows_of(stats);
    for (const struct row *row = all.rows; row < all.rows + ROWS; row++)
        if (row->value == UNKNOWN)
            fprintf(file, ", \"%s\": null", row->name);
        else
            fprintf(file, ", \"%s\": %" PRId64, row->name, row->value);
    char *directory = getcwd(NULL, 0);
    print_setting(file, "directory", directory);
    free(directory);
    const struct record *record = &stats->image->record;
    print_setting(file, "cpu", record->cpu);
    print_setting(file, "libc", record->libc);
    print_setting(file, "link", record->link);
    if (record->forks)
        fprintf(file, ", \"forks\": %d", stats->forks);
    if (record->has_threads)
        print_threads(file, stats->figures.thread_peaks);
    fputs("}\n", file);
}

void print_stats_as_table(FILE *file, const struct stats *stats) {
    struct rows all = rows_of(stats);
    for (const struct row *row = all.rows; row < all.rows + ROWS; row++)
        if (row->value == UNKNOWN)
            fprintf(file, "%-12s %14s\n", row->name, "unknown");
        else
            fprintf(file, "%-12s %14" PRId64 "%s\n", row->name, row->value, row->unit);
    const uint32_t *peaks = stats->figures.thread_peaks;
    for (int id = 0; peaks && id < MEASURED_THREADS; id++)
        if (peaks[id])
            fprintf(file, "thread %-5d %14" PRIu32 " bytes of stack\n", id, peaks[id]);
}
