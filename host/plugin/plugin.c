/* The plugin that semihost-run has QEMU load for --stats, --profile and --deterministic. */
#include <stdio.h>
#include <stdlib.h>
#include <string.h>
#include <unistd.h>

#include "clock.h"
#include "core.h"
#include "counters.h"
#include "data.h"
#include "follow.h"
#include "graph.h"
#include "peaks.h"
#include "private.h"
#include "uncounted.h"

#define EXPORTED __attribute__((visibility("default")))

EXPORTED int qemu_plugin_install(uint64_t id, const void *about_qemu, int argc, char **argv);
EXPORTED int qemu_plugin_version;

enum { OLDEST = 1, WITH_SCOREBOARDS = 2, NEWEST = 7 };

static uint64_t own_id;

/* Each QEMU takes only some versions of the interface, and looks once the plugin is loaded. */
static __attribute__((constructor)) void choose_version(void) {
    qemu_plugin_version = getenv(PLUGIN_NEWEST_VARIABLE) ? NEWEST
                          : qemu_plugin_scoreboard_new   ? WITH_SCOREBOARDS
                                                         : OLDEST;
    unsetenv(PLUGIN_NEWEST_VARIABLE); /* Without the service, QEMU runs the program's commands. */
}

static void on_translation(struct block *block, void *unused) {
    (void)unused;
    watch_block(block);
    if (data->traces_calls)
        trace_block(block);
    for (size_t i = 0; i < qemu_plugin_tb_n_insns(block); i++) {
        struct instruction *instruction = qemu_plugin_tb_get_insn(block, i);
        if (data->counts)
            count(instruction);
        if (data->stack_top)
            watch_stack(instruction);
    }
}

static void on_older_translation(uint64_t id, struct block *block) {
    (void)id;
    on_translation(block, NULL);
}

/* As a callback it gets an argument, of a type that depends on the version. */
static void start(void) {
    qemu_plugin_register_vcpu_tb_trans_cb(own_id,
                                          qemu_plugin_version == NEWEST
                                              ? (any_call *)on_translation
                                              : (any_call *)on_older_translation,
                                          NULL);
}

static void translate_again(void) {
    qemu_plugin_reset(own_id, start, NULL);
}

static const char *after(const char *prefix, const char *text) {
    return strncmp(text, prefix, strlen(prefix)) == 0 ? text + strlen(prefix) : NULL;
}

int qemu_plugin_install(uint64_t id, const void *about_qemu, int argc, char **argv) {
    (void)about_qemu;
    if (argc == 1 && after(PLUGIN_PROBE, argv[0])) {
        printf(PLUGIN_COUNTS "%s%s", can_see_core_publicly() ? PLUGIN_SEES_CORE : "",
               has_private_functions() ? PLUGIN_HAS_PRIVATE : "");
        _exit(fflush(stdout) != 0);
    }
    const char *fd = argc == 1 ? after(PLUGIN_FILE, argv[0]) : NULL;
    if (!fd || !open_data((int)strtol(fd, NULL, 10)))
        return -1;
    own_id = id;
    open_counters();
    open_calls(translate_again);
    open_stack();
    follow_heap();
    follow_uncounted();
    if (data->functions[TRAP])
        follow_clocks();
    start();
    return 0;
}
