/* A model of the hosts that cannot be run here, on real files. docs/hosts.md lists the quirks. */
#include <stdbool.h>
#include <stdint.h>

enum modelled_quirk {
    IGNORES_APPEND = 1 << 0,
    SILENT_TRANSFERS = 1 << 1, /* A failed one moves nothing and leaves errno. */
    ERROR_IS_SIZE_PLUS_ONE = 1 << 2,
    NO_FLEN = 1 << 3, /* On a file that is not empty. */
    FALSE_FLEN = 1 << 4,
    NO_FEATURES = 1 << 5,
    CPU_CLOCK = 1 << 6,
    OPENOCD = 1 << 7, /* Any result but 0 is an error, and a short command line sets no errno. */
    PYTHON = 1 << 8,  /* Polls the console, cuts the command line, cannot exit. */
    PATHLIB = 1 << 9, /* Makes parents, cannot open directories, reads ahead. */
    PROBE_RS = 1 << 10,
    FILE_IO = 1 << 11,       /* GDB's: few error numbers, no commands, REMOVE for files only. */
    FIXED_CONSOLE = 1 << 12, /* Its handles are 0 to 2, and it takes only three modes. */
    BSD_ERRNO = 1 << 13,
    WINDOWS_SHELL = 1 << 14,
    TIDIES_NAMES = 1 << 15,
    NO_CONSOLE = 1 << 16, /* ":tt" is an ordinary name. */
    NO_MODE_A_PLUS = 1 << 17,
    SEEKS_ONLY_READABLE = 1 << 18,
    RENODE = 1 << 19, /* Opens a file only once, and never a directory; EINVAL for any failure. */
    RUNS_ON_AFTER_EXIT = 1 << 20,
    FAST_TICKS = 1 << 21,
    STUCK_CLOCKS = 1 << 22,
    ONLY_PRINTS = 1 << 23, /* It has SYS_WRITEC, and answers 0 to all else. */
};

/* How a host says that it lacks an operation. */
enum refusal { SERVED, MINUS_ONE, MINUS_ONE_AND_ERRNO, OWN_NUMBER, REFUSALS };
enum { OPERATIONS = 0x32, TRUE_ERRNO = 1000 };

struct scripted_host {
    unsigned quirks;
    enum refusal refusals[OPERATIONS];
    int constant_errno; /* Or TRUE_ERRNO. */
    int error;
    /* Faults to inject. */
    unsigned longest_transfer, failing_transfers, transfers_before_failing, stalled_transfers;
    const char *input, *command_line;
    /* What has happened. */
    int64_t now_ms;
    int open_handles, commands, exits;
    int complaints; /* Operations that it lacks, and failed opens: what a host may print. */
    char output[2][256];
};

extern struct scripted_host host;

/* profiles.c. A number for the name is the seed of a host that nobody has seen. */
void choose_profile(const char *name);

/* scripted_files.c: the operations on files and streams. */
intptr_t fail_with(int error);
intptr_t result_of(long result);
intptr_t serve_open(const char *name, unsigned mode);
intptr_t serve_close(intptr_t handle);
intptr_t serve_transfer(bool writing, const uintptr_t *block);
intptr_t serve_lseek(intptr_t handle, uintptr_t position);
intptr_t serve_flen(intptr_t handle);
intptr_t serve_istty(intptr_t handle);

static inline bool has(unsigned quirks) {
    return host.quirks & quirks;
}

static inline bool lacks(unsigned operation) {
    return host.refusals[operation] != SERVED;
}

#define LACKS(name) lacks(SEMIHOST_SYS_##name)
#define HAS_ERRNO (!LACKS(ERRNO) && host.constant_errno == TRUE_ERRNO)
