/* In newlib before 4.3 each task has standard streams of its own, which are closed when it is
 * deleted. That is done by another task, and must leave the descriptors that they all share. */
#include <reent.h>
#include <stdio.h>
#include <unistd.h>

#include "syscalls/call.h"

int __wrap___sclose(struct _reent *reent, FILE *stream);

OVERRIDABLE int __wrap___sclose(struct _reent *reent, FILE *stream) {
    if (reent != _REENT && stream->_file <= STDERR_FILENO)
        return 0;
    /* The lean link has no write_or_keep (see descriptor_hooks.c), and so reports lost lines here.
     */
    bool lost = LEAN && (stream->_flags & (__SLBF | __SWR | __SERR)) == (__SLBF | __SWR | __SERR);
    return _close_r(reent, stream->_file) || lost ? EOF : 0;
}
