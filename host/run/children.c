#include "children.h"

#include <fcntl.h>
#include <stdlib.h>
#include <string.h>
#include <unistd.h>

#include "host/common/process.h"
#include "host/run/qemu/plugin.h"

static struct forking forking;
static struct options options;
static struct image image;
static int (*run_child)(const struct options *, const struct image *);
/* By the time of a fork, the program may have removed its file, or changed its directory. */
static int file, directory;
static bool is_of_child; /* This process is the supervisor of one. */
static int64_t deadline; /* 0 for none. */

/* Any other may name a file or a port, which each child's QEMU would open again. */
static bool only_describe_machine(const struct words *words) {
    static const char *const known[] = {"cpu", "m", "M", "machine", "smp", "global", "icount"};
    for (size_t i = 0; i < words->count; i++) {
        const char *name = words->items[i] + strspn(words->items[i], "-");
        bool is_known = name == words->items[i];
        for (size_t k = 0; k < COUNT(known); k++)
            is_known |= strcmp(name, known[k]) == 0;
        if (!is_known)
            return false;
    }
    return true;
}

/* False if they lie in too many places. */
static bool list_variables(struct service_region *regions) {
    enum { PADDING = 256 };
    size_t count = 0;
    for (const struct section *each = image.sections; each < image.sections + image.section_count;
         each++) {
        if (!each->is_writable)
            continue;
        struct service_region *last = count ? &regions[count - 1] : NULL;
        if (!last || each->address - last->start > last->size + PADDING) {
            if (count == SERVICE_MOST_REGIONS)
                return false;
            *(last = &regions[count++]) = (struct service_region){each->address, 0};
        }
        if (each->address + each->size > last->start + last->size)
            last->size = each->address + each->size - last->start;
    }
    return image.section_count < MOST_SECTIONS;
}

static const _Atomic int64_t *prepare(void) {
    return renew_plugin(&options, &image);
}

/* For every ending but the program's exit. */
static void note_ending(int status) {
    if (status > 128)
        end_child(0, status - 128);
    lose_child(status, first_words ? first_words : "it cannot be run");
}

static void supervise_child(void) {
    name_in_messages = text_of("semihost-run: child %d", (int)child_id());
    first_words = NULL;
    before_ending = note_ending;
    int64_t left = deadline - milliseconds();
    if (deadline)
        options.timeout_ms = left > 0 ? left : 1;
    keep_on_exec(file, true);
    is_of_child = true;
    int ignored = fchdir(directory); /* Only a QEMU with a relative name needs it. */
    (void)ignored;
    end_child(run_child(&options, &image), 0);
}

const struct forking *allow_forks(const struct options *first_options,
                                  const struct image *first_image,
                                  int (*run)(const struct options *, const struct image *)) {
    if (!first_image->record.forks || first_options->gdb_server || !can_have_service() ||
        !only_describe_machine(&first_options->emulator_options))
        return NULL;
    options = *first_options;
    options.stats = options.stats_folder = options.profile = NULL;
    options.limit_count = 0;
    options.debug_port = NULL;
    options.allow_reset = options.debug = false;
    options.as_native = true;
    deadline = options.timeout_ms ? milliseconds() + options.timeout_ms : 0;
    image = *first_image;
    if (!list_variables(forking.regions) || (file = open(image.path, O_RDONLY | O_CLOEXEC)) < 0)
        return NULL;
    image.copy = file;
    image.path = text_of("/dev/fd/%d", file);
    directory = open(".", O_RDONLY | O_CLOEXEC);
    run_child = run;
    forking.prepare = prepare;
    forking.supervise = supervise_child;
    return &forking;
}

void check_children(void) {
    const struct offspring *children = offspring();
    if (!children || !children->lost || is_of_child)
        return;
    say("the run fails because of child %d: %s", (int)children->lost, children->reason);
    end_in_failure(children->status);
}
