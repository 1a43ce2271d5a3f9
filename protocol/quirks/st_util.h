/* st-util. It cannot be told from other hosts that lack many operations, so it has no quirks of its
 * own in identify.c. */
#ifndef SEMIHOST_ST_UTIL_H
#define SEMIHOST_ST_UTIL_H

#include "protocol/quirks/quirks.h"

/* It writes whole words, so a read of one byte needs this much room. */
typedef uint32_t room_for_one_byte;

/* To it, ":tt" is an ordinary name, so opening that has made a file. Few hosts that lack SYS_ISTTY
 * have a console, and none that has one can remove it. Gives true if it has undone the mistake. */
static inline bool undo_console_file(intptr_t handle) {
    if (__semihost_line_was_given || handle <= 2 ||
        semihost_sys_istty(handle) != SEMIHOST_SYS_ISTTY || semihost_sys_remove(":tt") != 0)
        return false;
    semihost_sys_close(handle);
    return true;
}

/* What serves as a standard stream then. */
static inline intptr_t open_stream_device(int stream) {
    static const char devices[3][12] = {"/dev/stdin", "/dev/stdout", "/dev/stderr"};
    return semihost_sys_open(devices[stream], stream ? SEMIHOST_MODE_AB : SEMIHOST_MODE_RB);
}

#endif
