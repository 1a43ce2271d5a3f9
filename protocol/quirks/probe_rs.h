/* probe-rs. */
#ifndef SEMIHOST_PROBE_RS_H
#define SEMIHOST_PROBE_RS_H

#include "protocol/quirks/quirks.h"

enum {
    PROBE_RS_QUIRKS = QUIRK_DROPS_APPEND | QUIRK_MISCOUNTS_READS | QUIRK_EMPTIES_ON_UPDATE |
                      QUIRK_ONLY_OPENS | QUIRK_LACKS_EXTRAS
};

/* It has no standard input, and leaves the operation's number as the result of SYS_ERRNO. */
static inline bool is_probe_rs(intptr_t input) {
    return input == -1 && semihost_sys_errno() == SEMIHOST_SYS_ERRNO;
}

/* Whether mode r+ would destroy what the file holds. It is -ENOTSUP if so, and 0 if the file is
 * empty. */
static inline int check_update(const char *path, bool creates) {
    if (!has_quirk(QUIRK_EMPTIES_ON_UPDATE))
        return 0;
    intptr_t handle = __semihost_open_handle(path, SEMIHOST_MODE_RB, creates);
    if (handle == -1)
        return -ENOENT; /* It gives no reason. */
    intptr_t length = semihost_sys_flen(handle);
    semihost_sys_close(handle);
    return length ? -ENOTSUP : 0;
}

/* Since it miscounts a partial read, it is never asked for more than there is. Where that is not
 * known, it is asked for one byte. */
static inline size_t safe_read_size(struct host_file *file, size_t size, long offset) {
    if (!has_quirk(QUIRK_MISCOUNTS_READS))
        return size;
    long length = file->seekable ? __semihost_claimed_length(file) : NO_LENGTH;
    size_t most = length > offset && length > 0 ? length - offset : 1;
    return size < most ? size : most;
}

#endif
