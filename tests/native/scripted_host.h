/* A model of the hosts that QEMU cannot play, on real files. docs/hosts.md lists the quirks. */
#include <stdbool.h>
#include <stdint.h>

enum quirk {
    IGNORES_APPEND = 1 << 0,
    SILENT_TRANSFERS = 1 << 1, /* A failed one moves nothing and leaves errno. */
    ERROR_IS_SIZE_PLUS_ONE = 1 << 2,
    NO_FLEN = 1 << 3,
    FALSE_FLEN = 1 << 4,
    NO_FEATURES = 1 << 5,
    NO_ELAPSED = 1 << 6, /* Nor TICKFREQ or TMPNAM. */
    CPU_CLOCK = 1 << 7,
    MINIMAL = 1 << 8, /* No ISERROR, REMOVE, RENAME or SYSTEM. */
    PYTHON = 1 << 9,  /* Makes parents, cannot open directories, polls the console, cannot exit. */
    PROBE_RS = 1 << 10,
    FILE_IO = 1 << 11, /* GDB's: few error numbers, no commands, REMOVE for files only. */
    STRICT_CONSOLE = 1 << 12,
    BSD_ERRNO = 1 << 13,
    WINDOWS_SHELL = 1 << 14,
};

struct scripted_host {
    unsigned quirks;
    int error;
    /* Faults to inject. */
    unsigned longest_transfer, failing_transfers, transfers_before_failing, stalled_transfers;
    const char *input, *command_line;
    /* What has happened. */
    int64_t now_ms;
    int open_handles, commands;
    char output[2][256];
};

extern struct scripted_host host;

void choose_profile(const char *name);

static inline bool has(unsigned quirks) {
    return host.quirks & quirks;
}
