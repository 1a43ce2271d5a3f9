/* A copy of the debug channel (SYS_WRITE0), on which the program reports a crash. The channel
 * itself still goes to standard error, in order with the program's other output. */
#ifndef RUN_TAP_H
#define RUN_TAP_H

#include "host/run/os/relay.h"

struct tap {
    int fd, emulator_end; /* `fd` is -1 if there is no tap, or it has ended. */
    size_t length;
    char latest[1024];
};

void open_tap(struct tap *tap);
/* Opens it if QEMU can use it, and adds the options for that. */
void tap_emulator(struct tap *tap, const struct relay *errors, struct words *command);
/* Takes in what has arrived, without waiting. */
void read_tap(struct tap *tap);
/* The crash report, if that was the last line; or null. */
const char *crash_report(const struct tap *tap);

#endif
