/* Renode's source after 1.16.1, which has files; only_prints.h is for that release. Nothing
 * harmless gives it away, so its work-rounds are made on every host. */
#ifndef SEMIHOST_RENODE_H
#define SEMIHOST_RENODE_H

#include "protocol/quirks/quirks.h"

/* Every SYS_OPEN that fails has EINVAL, whatever the reason. */
static inline bool is_reason_for_failed_open(int error) {
    return error != -EINVAL;
}

/* It can seek only in a file that it can read. So what is known of a file does not hold for a
 * write-only handle. */
static inline bool is_sure_to_seek(const struct host_file *file) {
    return file->found.seeks && file->found.readable;
}

/* Changes the handle for one in another mode. The old one is closed last, so that the reader of a
 * FIFO sees no early end. But Renode lets a file be open only once, so there is a second try. */
static inline int reopen(struct host_file *file, const char *path, enum semihost_mode mode) {
    intptr_t old = file->handle;
    int error = __semihost_open_mode(file, path, mode);
    semihost_sys_close(old);
    return error ? __semihost_open_mode(file, path, mode) : 0;
}

#endif
