/* An open handle. No operation tells where it stands, so that is counted. */
#include "protocol/lean/lean.h"

/* Standard input may be a file that others have begun to read. When stdio gives back what it has
 * read ahead, a count from 0 would have them read their part again. No operation tells where it
 * stands, but a Linux host does, in a line of "pos:", a tab and a number. Elsewhere this gives 0.
 */
static long position_of_input(void) {
    enum { FIRST_DIGIT = 5 };
    char text[24];
    text[FIRST_DIGIT] = 0;
    intptr_t handle = semihost_sys_open("/proc/self/fdinfo/0", SEMIHOST_MODE_RB);
    semihost_sys_read(handle, text, sizeof text);
    semihost_sys_close(handle);
    unsigned long position = 0;
    for (const char *digit = text + FIRST_DIGIT; *digit >= '0'; digit++)
        position = 10 * position + *digit - '0';
    return (long)position;
}

static __attribute__((noinline)) void open_stream(struct host_file *file, int stream) {
    file->stream = (uint8_t)(stream + 1);
    if (stream == STDIN_FILENO)
        file->position = position_of_input();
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
    /* Standard output may be a file that others have written to as well. Then our count is not
     * where the handle stands, and a seek by it would write over their data. */
    if (file->stream > STDOUT_FILENO && !file->seekable &&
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
