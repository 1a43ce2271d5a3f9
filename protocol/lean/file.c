/* An open handle. No operation tells where it stands, so that is counted. */
#include "protocol/lean/lean.h"

static __attribute__((noinline)) void open_stream(struct host_file *file, int stream) {
    file->stream = (uint8_t)(stream + 1);
    file->handle = open_standard_stream(stream);
    if (file->handle == -1 && stream == STDERR_FILENO) /* The host has only one output. */
        file->handle = open_standard_stream(STDOUT_FILENO);
}

/* Each is opened on first use and never closed. */
struct host_file *__semihost_stream_file(int stream) {
    static struct host_file files[3];
    struct host_file *file = &files[stream];
    if (!file->stream)
        open_stream(file, stream);
    return file;
}

long __semihost_lean_moved(struct host_file *file, size_t size, size_t left) {
    if (left > size)
        return __semihost_standard_error();
    file->position += (long)(size - left);
    return (long)(size - left);
}

/* The host's reason for a failure is not passed on: one that cannot measure files may say
 * EOVERFLOW, which here means that the file is too large to append to. */
long __semihost_lean_length(struct host_file *file) {
    intptr_t length = semihost_sys_flen(file->handle);
    return length == -1 ? -ENOSYS : length < 0 ? -EOVERFLOW : length;
}

long __semihost_lean_seek(struct host_file *file, long offset, int whence) {
    int first_in_doubt = whence == SEEK_CUR ? STDIN_FILENO : STDOUT_FILENO;
    /* A standard stream may be a file that others have used as well. Then our count is not where
     * the handle stands. A seek by it would write over their data, or have them read theirs again.
     */
    if (file->stream > first_in_doubt && !file->seekable &&
        semihost_sys_flen(file->handle) != file->position)
        return -ESPIPE;
    long base = whence == SEEK_END   ? __semihost_lean_length(file)
                : whence == SEEK_CUR ? file->position
                                     : 0;
    offset = add_offset(base, offset);
    if (offset < 0 || (file->seekable && offset == file->position))
        return offset;
    if (semihost_sys_seek(file->handle, offset) != 0)
        return __semihost_standard_error();
    file->seekable = true;
    return file->position = offset;
}
