/* A user's GDB, for --debug and --debug-port.
 *
 * QEMU has one debug stub, and the runner needs it to learn how the run has ended: QEMU would take
 * GDB's `kill` for an exit with 0. So GDB talks to the runner, which passes most packets on. It
 * keeps the stops of watch.h to itself, and turns a death into a stop by a signal, as Linux does.
 */
#ifndef RUN_CLIENT_H
#define RUN_CLIENT_H

#include <poll.h>

#include "host/run/options.h"
#include "watch.h"

enum client_state {
    NO_CLIENT, /* None is wanted, or it has let the program go. */
    CLIENT_AWAITED,
    CLIENT_ATTACHED,
    CLIENT_HAS_QUIT, /* It has killed the program, or gone away. */
};

/* Once QEMU is ready to start the program. */
void open_client(const struct options *options, const struct image *image, struct monitor *monitor,
                 struct watch *watch);
enum client_state client_state(void);
struct pollfd client_wants(void);
/* Takes in what GDB has sent, without waiting. */
void attend_client(void);
/* After a stop of the runner's own: true if GDB has asked for an interrupt, and has been given this
 * stop for it. A step is not ended there, so that one into a fault goes on to the crash. */
bool stops_for_client(void);
/* After a death: tells GDB, and fills in the chain of calls. */
void show_death(struct words *calls);
int64_t time_held_ms(void);

#endif
