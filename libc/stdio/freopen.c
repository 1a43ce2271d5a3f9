/* With no name, freopen is to change the mode of the file that is open. newlib's closes the stream
 * instead, and a program that has not checked then loses all that it prints. */
#include <reent.h>
#include <stdio.h>

#include "libc/stdio/buffer.h"
#include "syscalls/file/file.h"

/* This is in the same object as newlib's freopen, so it is missing if the program has its own. */
#pragma weak _freopen_r

LINK_SEEKING; /* The new mode may append. */

int __sflags(struct _reent *reent, const char *mode, int *open_flags);
__typeof__(freopen) __real_freopen, __wrap_freopen;

/* As Linux does, opens the file afresh. But a standard stream is kept as it is, since to truncate
 * a log that the caller has redirected it to would help nobody; and so is any file on a host that
 * cannot open one again. */
static int change_mode(int fd, int flags) {
    struct open_file *file = file_of(fd);
    if (!file)
        return -EBADF;
    int fresh = -ENOSYS;
    if (!is_console(file))
        fresh = __semihost_open_name(&(struct host_name){host_file_of(file), NULL},
                                     &(struct host_opening){flags & ~O_CREAT, 0, -1});
    if (fresh >= 0) {
        __semihost_duplicate(file_of(fresh), fd, flags & O_CLOEXEC);
        return __semihost_close(fresh);
    }
    int access = file->flags & O_ACCMODE;
    if (fresh != -ENOSYS)
        return fresh;
    return access == O_RDWR || access == (flags & O_ACCMODE) ? 0 : -EBADF;
}

/* Until stdio is first used, nano's standard streams are stand-ins. This flushes the real one. */
static FILE *flush(FILE *stream) {
    int index = stream == stdin ? 0 : stream == stdout ? 1 : stream == stderr ? 2 : -1;
    (void)fileno(stream); /* It sets stdio up, which fflush does not. */
    fflush(stream);
    return index < 0 ? stream : (FILE *[]){stdin, stdout, stderr}[index];
}

OVERRIDABLE FILE *__wrap_freopen(const char *name, const char *mode, FILE *stream) {
    if (name || !_freopen_r)
        return __real_freopen(name, mode, stream);
    int flags, stream_flags = __sflags(_REENT, mode, &flags);
    stream = flush(stream);
    __semihost_lock();
    int error = stream_flags ? change_mode(stream->_file, flags) : -EINVAL;
    __semihost_unlock();
    if (error) {
        fclose(stream);
        errno = -error;
        return NULL;
    }
    /* Input that was read ahead from a pipe is still there to be read. */
    if (!(stream->_flags & stream_flags & __SRD)) {
        stream->_p = stream->_bf._base;
        stream->_r = stream->_w = 0;
    }
    stream->_flags = (short)((stream->_flags & (__SLBF | __SNBF | __SMBF)) | stream_flags);
    return stream;
}

UNDER_THREADS_TOO(freopen);
