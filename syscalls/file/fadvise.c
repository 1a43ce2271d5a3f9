/* Advice changes no result, so it is checked and then dropped. */
#include "syscalls/file/file.h"

static int check(struct open_file *file, off_t length, int advice) {
    if (!file)
        return EBADF;
    struct stat status;
    if (host_file_status(host_file_of(file), &status) == 0 && S_ISFIFO(status.st_mode))
        return ESPIPE;
    return length < 0 || advice < POSIX_FADV_NORMAL || advice > POSIX_FADV_NOREUSE ? EINVAL : 0;
}

OVERRIDABLE int posix_fadvise(int fd, off_t offset, off_t length, int advice) {
    (void)offset;
    int error = check(__semihost_enter(fd), length, advice);
    __semihost_unlock();
    return error;
}
