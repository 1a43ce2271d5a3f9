/* What can be asked of an open file, besides its data. */
#include <sys/ioctl.h>
#include <unistd.h>

#include "protocol/service/ask.h"

/* Another process that shares the file may have changed its flags, so the service is asked. */
int __semihost_service_flags(struct host_file *file, int flags) {
    int real = (int)ASK(SERVICE_GET_FLAGS, .file = file);
    return real < 0 ? real : real | (flags & O_ACCMODE);
}

int __semihost_service_set_flags(struct host_file *file, int flags) {
    int error = flags & O_APPEND ? __semihost_hand_over(file) : 0;
    return error ? error : (int)ASK(SERVICE_SET_FLAGS, .file = file, .numbers = {flags});
}

int __semihost_service_fsync(struct host_file *file) {
    return (int)ASK(SERVICE_FSYNC, .file = file);
}

bool __semihost_service_is_terminal(struct host_file *file) {
    return ASK(SERVICE_ISATTY, .file = file) > 0;
}

int __semihost_window_size(struct host_file *file, struct winsize *size) {
    return (int)ASK(SERVICE_WINDOW_SIZE, .file = file, .answer = size, .room = sizeof *size);
}

int __semihost_bytes_waiting(struct host_file *file) {
    int error = __semihost_served() ? __semihost_hand_over(file) : -ENOSYS;
    return error ? error : (int)ASK(SERVICE_BYTES_WAITING, .file = file);
}

int __semihost_note_descriptor(struct host_file *file, int fd) {
    return (int)ASK(SERVICE_DESCRIPTOR, .file = file, .numbers = {fd});
}

int __semihost_lock_range(struct host_file *file, int command, struct flock *lock) {
    struct service_lock range = {lock->l_type, lock->l_whence, lock->l_start, lock->l_len, 0};
    if (range.whence == SEEK_CUR && file->offset != HOST_KEEPS_OFFSET) {
        range.whence = SEEK_SET;
        if (__builtin_add_overflow(range.start, file->offset, &range.start))
            return -EOVERFLOW;
    }
    int error = (int)ASK(SERVICE_LOCK_RANGE, .file = file, .numbers = {command},
                         .last = {&range, sizeof range}, .answer = &range, .room = sizeof range);
    if (error || command != F_GETLK)
        return error;
    lock->l_type = (short)range.type;
    if (range.type != F_UNLCK) {
        lock->l_whence = (short)range.whence;
        lock->l_start = (off_t)range.start;
        lock->l_len = (off_t)range.length;
        lock->l_pid = (pid_t)range.process;
    }
    return 0;
}

int __semihost_lock_file(struct host_file *file, int operation) {
    return (int)ASK(SERVICE_FLOCK, .file = file, .numbers = {operation});
}
