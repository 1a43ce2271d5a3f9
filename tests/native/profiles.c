/* Which quirks and operations each host has. */
#include <semihost.h>

#include "library.h"
#include "random.h"
#include "scripted_host.h"

#define OP(name) (1ULL << SEMIHOST_SYS_##name)
#define EXTRAS (OP(ELAPSED) | OP(TICKFREQ) | OP(TMPNAM))
#define MANAGEMENT (OP(ISERROR) | OP(RENAME) | OP(SYSTEM))
#define CLOCKS (OP(CLOCK) | OP(TIME))
#define EXITS (OP(EXIT) | OP(EXIT_EXTENDED))
#define LIKE_OPENOCD (OPENOCD | NO_FEATURES | CPU_CLOCK)
#define PYOCD_LACKS (EXTRAS | MANAGEMENT | OP(REMOVE) | EXITS)

static const struct {
    const char *name;
    unsigned long long quirks, lacking;
    enum refusal refusal;
} profiles[] = {
    {"qemu", IGNORES_APPEND | SILENT_TRANSFERS | CPU_CLOCK, 0, SERVED},
    {"qemu-gdb", SILENT_TRANSFERS | CPU_CLOCK | NO_FLEN | FILE_IO, 0, SERVED},
    {"openocd", LIKE_OPENOCD, EXTRAS, MINUS_ONE_AND_ERRNO},
    {"openocd-fileio", LIKE_OPENOCD | SILENT_TRANSFERS | FALSE_FLEN | FILE_IO | FIXED_CONSOLE,
     EXTRAS, MINUS_ONE_AND_ERRNO},
    {"openocd-macos", LIKE_OPENOCD | BSD_ERRNO, EXTRAS, MINUS_ONE_AND_ERRNO},
    {"openocd-cmd", LIKE_OPENOCD | WINDOWS_SHELL, EXTRAS, MINUS_ONE_AND_ERRNO},
    {"pyocd", PYTHON | PATHLIB | TIDIES_NAMES | FIXED_CONSOLE, PYOCD_LACKS, MINUS_ONE},
    {"pyocd-gdb", PYTHON | FIXED_CONSOLE | ERROR_IS_SIZE_PLUS_ONE | FALSE_FLEN | FILE_IO,
     PYOCD_LACKS, MINUS_ONE},
    {"probe-rs", PROBE_RS | IGNORES_APPEND | NO_FEATURES | NO_MODE_A_PLUS,
     EXTRAS | MANAGEMENT | OP(REMOVE) | OP(CLOCK) | OP(ISTTY) | OP(GET_CMDLINE), MINUS_ONE},
    {"st-util", NO_CONSOLE | NO_FEATURES | SILENT_TRANSFERS,
     EXTRAS | MANAGEMENT | CLOCKS | EXITS | OP(FLEN) | OP(ISTTY) | OP(GET_CMDLINE), OWN_NUMBER},
    {"renode", RENODE | TIDIES_NAMES | NO_MODE_A_PLUS | SEEKS_ONLY_READABLE | SILENT_TRANSFERS,
     (EXTRAS & ~OP(TMPNAM)) | MANAGEMENT | CLOCKS, MINUS_ONE},
    {"renode-1.16", ONLY_PRINTS, 0, SERVED},
    {"black-magic", RUNS_ON_AFTER_EXIT, 0, SERVED},
    {"gem5", FAST_TICKS | OPENOCD, 0, SERVED},
};

/* Every host here can open, close, read and write. An odd seed gives one that can also seek and
 * measure, and has none of the faults that need either. */
static void invent_host(unsigned seed) {
    static const unsigned quirks[] = {IGNORES_APPEND, SILENT_TRANSFERS, NO_FEATURES,
                                      CPU_CLOCK,      FIXED_CONSOLE,    TIDIES_NAMES,
                                      NO_MODE_A_PLUS, STUCK_CLOCKS,     SEEKS_ONLY_READABLE};
    static const int errors[] = {TRUE_ERRNO, TRUE_ERRNO, TRUE_ERRNO, 0, -1, EPERM, ENOENT, EINVAL};
    unsigned long long optional = EXTRAS | MANAGEMENT | CLOCKS | OP(REMOVE) | OP(ISTTY) |
                                  OP(ERRNO) | OP(GET_CMDLINE) | OP(EXIT_EXTENDED);
    random_state = seed;
    if (seed % 2 == 0)
        optional |= OP(FLEN) | (seed % 4 ? 0 : OP(SEEK));
    unsigned sparseness = random_below(5);
    for (unsigned operation = 0; operation < OPERATIONS; operation++)
        if (optional >> operation & 1 && random_below(4) < sparseness)
            host.refusals[operation] = 1 + random_below(REFUSALS - 1);
    for (size_t i = 0; i < sizeof quirks / sizeof *quirks; i++)
        host.quirks |= random_below(3) ? 0 : quirks[i];
    if (seed % 2 == 0 && random_below(3) == 0)
        host.quirks |= FALSE_FLEN;
    host.constant_errno = errors[random_below(sizeof errors / sizeof *errors)];
}

void choose_profile(const char *name) {
    bool found = atoi(name) > 0;
    host.constant_errno = TRUE_ERRNO;
    if (found)
        invent_host(atoi(name));
    for (size_t i = 0; i < sizeof profiles / sizeof *profiles; i++) {
        if (strcmp(profiles[i].name, name) != 0)
            continue;
        found = true;
        host.quirks = profiles[i].quirks;
        for (unsigned operation = 0; operation < OPERATIONS; operation++)
            if (profiles[i].lacking >> operation & 1)
                host.refusals[operation] = profiles[i].refusal;
    }
    CHECK(found);
    if (has(PROBE_RS))
        host.refusals[SEMIHOST_SYS_ERRNO] = OWN_NUMBER;
    host.error = has(OPENOCD) && !has(FAST_TICKS) ? -1 : 0;
    host.now_ms = 700;
    host.input = "";
}
