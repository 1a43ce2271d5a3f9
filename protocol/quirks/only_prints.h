/* Renode 1.16.1, and any other host that has only SYS_WRITEC and SYS_WRITE0 and answers 0 to all
 * else. To most operations 0 means success, so output would be lost and files would seem to work.
 */
#ifndef SEMIHOST_ONLY_PRINTS_H
#define SEMIHOST_ONLY_PRINTS_H

#include "protocol/quirks/quirks.h"

enum { ONLY_PRINTS_QUIRKS = QUIRK_ONLY_PRINTS | QUIRK_ONLY_OPENS | QUIRK_LACKS_EXTRAS };

/* What stands for the handle of standard output or error there. */
enum { DEBUG_CHANNEL = -3 };

/* A real handle may be 0 too, though no known host gives that to an output. But no host that has
 * files can open one with an empty name. */
static inline bool is_empty_answer(intptr_t output) {
    return output == 0 && semihost_sys_open("", SEMIHOST_MODE_RB) == 0;
}

static inline bool only_prints(intptr_t input) {
    return input == 0 && __semihost_console(1) == DEBUG_CHANNEL;
}

/* As SYS_WRITE does, this gives the number of bytes that are left. */
static inline size_t write_to_console(intptr_t handle, const char *data, size_t size) {
    if (handle != DEBUG_CHANNEL)
        return semihost_sys_write(handle, data, size);
    semihost_call(SEMIHOST_SYS_WRITEC, (uintptr_t)data);
    return size - 1;
}

#endif
