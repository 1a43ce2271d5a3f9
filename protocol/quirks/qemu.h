/* QEMU. Any other host that has the features file looks the same, and loses nothing by it.
 *
 * It also reports a failed read as the end of the file, and a failed write as nothing written, with
 * a stale errno. Other hosts do so too, so transfer.c allows for it on all. */
#ifndef SEMIHOST_QEMU_H
#define SEMIHOST_QEMU_H

#include "protocol/quirks/quirks.h"

enum { QEMU_QUIRKS = QUIRK_DROPS_APPEND };

/* With -nographic, it writes nothing to a full pipe, just as it does when the write has failed. So
 * the write is tried again for this long. */
enum { QEMU_FULL_PIPE_PATIENCE_S = 10 };

/* Before 6.0 it aborts if it is asked for its ticks. That release also added SYS_TMPNAM, which
 * until then merely fails. It fails now too if the name does not fit, and the name starts with
 * TMPDIR. A host with no date is no QEMU, and its ticks may be its only clock.
 *
 * It is not inlined, so that only the first reading of a clock under QEMU takes the stack for it.
 */
static __attribute__((noinline, unused)) bool is_qemu_without_ticks(void) {
    char name[256];
    return semihost_sys_tmpnam(name, 0, sizeof name) != 0 && is_time(semihost_sys_time());
}

#endif
