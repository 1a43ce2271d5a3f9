/* Output that goes to a pipe passes through the runner, because QEMU hides a closed or full pipe
 * from the program; unless the program can ask the service. The same goes for a file under a limit
 * on its size. So does standard error to a file, a named pipe or a socket, which the debug channel
 * must be able to open again (see tap.h), and what the serial ports send. All other output goes
 * straight to its place. */
#ifndef RUN_RELAY_H
#define RUN_RELAY_H

#include <limits.h>
#include <poll.h>
#include <stdatomic.h>

#include "host/common/support.h"

/* Standard output and error come first. */
enum { STREAM_RELAYS = 2, PORT_RELAYS = 16, RELAYS = STREAM_RELAYS + PORT_RELAYS };

struct relay {
    int from, to;     /* `from` is -1 if this stream is not relayed, or has ended. */
    int emulator_end; /* What the emulator gets in place of `to`. */
    bool to_file;
    bool paused;       /* Until drop_chatter has seen what came first. */
    atomic_bool *busy; /* It may be holding output. The service sees this too. */
    size_t start, end;
    char bytes[PIPE_BUF]; /* This much can be written without waiting, once poll allows. */
};

/* `ports` has the file of each, or -1. Outputs that go to one place share a relay, which keeps
 * their order. */
void open_relays(struct relay relays[RELAYS], bool program_sees_pipes,
                 const int ports[PORT_RELAYS]);
/* In the child. */
void redirect_to_relays(const struct relay relays[RELAYS]);
/* In the parent. */
void close_emulator_ends(struct relay relays[RELAYS]);
/* QEMU makes a port's pipe non-blocking as it starts, and most of its ports would then drop what a
 * slow reader leaves. This undoes that. */
void make_ports_wait(const struct relay relays[RELAYS]);
/* Drops `line` if it is the first thing that the emulator has printed. */
void drop_chatter(struct relay relays[RELAYS], const char *line);
struct pollfd relay_wants(const struct relay *relay);
/* After poll. Gives 0, or the errno of a failed write. */
int step_relay(struct relay *relay);

/* For the service's process, which uses the real streams, as its commands do. Waits until all that
 * the program has printed is there, so that nothing overtakes it. A pipe's reader may be waiting
 * for something else that the program does, so it waits for a pipe only if it is `about_to_print`.
 */
void wait_for_relays(const struct relay relays[RELAYS], bool about_to_print);
/* Whether either output is a pipe that has lost its reader. */
bool output_is_broken(void);

static inline bool relay_is_holding(const struct relay *relay) {
    return relay->start < relay->end;
}

#endif
