/* The plugin that semihost-run has QEMU load for --stats, --profile and --deterministic. */
#include <stdio.h>
#include <stdlib.h>
#include <string.h>
#include <unistd.h>

#include "calls.h"
#include "clock.h"
#include "core.h"
#include "counters.h"
#include "data.h"
#include "peaks.h"

#define EXPORTED __attribute__((visibility("default")))

EXPORTED int qemu_plugin_install(uint64_t id, const void *about_qemu, int argc, char **argv);
EXPORTED int qemu_plugin_version;

static uint64_t own_id;

/* Each QEMU takes only some versions of the interface, and looks once the plugin is loaded. */
static __attribute__((constructor)) void choose_version(void) {
    qemu_plugin_version = qemu_plugin_scoreboard_new ? 2 : 1;
}

static void on_translation(uint64_t id, struct block *block) {
    (void)id;
    watch_block(block);
    for (size_t i = 0; i < qemu_plugin_tb_n_insns(block); i++) {
        struct instruction *instruction = qemu_plugin_tb_get_insn(block, i);
        if (data->counts)
            count(instruction);
        if (data->stack_top)
            watch_stack(instruction);
    }
}

static void start(uint64_t id) {
    qemu_plugin_register_vcpu_tb_trans_cb(id, on_translation);
}

static void translate_again(void) {
    qemu_plugin_reset(own_id, start);
}

int qemu_plugin_install(uint64_t id, const void *about_qemu, int argc, char **argv) {
    (void)about_qemu;
    if (argc == 1 && strcmp(argv[0], PLUGIN_PROBE) == 0) {
        fputs(can_see_core() ? PLUGIN_SEES_CORE : PLUGIN_ONLY_COUNTS, stdout);
        _exit(fflush(stdout) != 0);
    }
    if (argc != 1 || strncmp(argv[0], PLUGIN_FILE, strlen(PLUGIN_FILE)) != 0 ||
        !open_data((int)strtol(argv[0] + strlen(PLUGIN_FILE), NULL, 10)))
        return -1;
    own_id = id;
    open_counters();
    open_calls(translate_again);
    open_stack();
    follow_heap();
    if (data->functions[TRAP])
        follow_clocks();
    start(id);
    return 0;
}
