/* Reading, writing and seeking, and waiting until that is possible. */
#include <fcntl.h>
#include <poll.h>
#include <sys/stat.h>
#include <unistd.h>

#include "handlers.h"
#include "handles.h"
#include "numbers.h"

/* A 32-bit program could not name an offset from 2 GiB on, so a transfer stops short of it. Gives
 * how much of `size` may be moved. */
static ssize_t below_limit(const struct call *call, size_t size, bool writing) {
    struct stat status;
    if (call->request.numbers[0] == largest_long(call))
        return refuse(EOVERFLOW);
    if (call->request.long_size == 8 || !size || fstat(call->fd, &status) != 0 ||
        !S_ISREG(status.st_mode))
        return (ssize_t)size;
    int64_t start = call->request.numbers[0];
    if (writing && (fcntl(call->fd, F_GETFL) & O_APPEND))
        start = status.st_size;
    else if (start == SERVICE_OWN_OFFSET)
        start = lseek(call->fd, 0, SEEK_CUR);
    if (start < 0 || start >= INT32_MAX)
        return refuse(start < 0 ? EINVAL : EOVERFLOW);
    return (int64_t)size < INT32_MAX - start ? (ssize_t)size : INT32_MAX - start;
}

/* The emulator's read has just given nothing, which may be the end or an error. Reading again shows
 * which, except on a terminal: there, Ctrl-D ends only one read, and a second would wait. But
 * a job in the background cannot have read at all. Linux would have stopped it, had the emulator
 * not blocked the signal for that, and the server's own read now does. */
static bool has_taken_end(int fd) {
    int flags = fcntl(fd, F_GETFL);
    pid_t foreground = tcgetpgrp(fd);
    if (foreground > 0 && foreground != getpgrp())
        return false;
    return isatty(fd) && !(flags & O_NONBLOCK) && access_mode(flags) != O_WRONLY;
}

int64_t serve_read(struct call *call) {
    int64_t offset = call->request.numbers[0];
    if (call->request.numbers[1] && !serves_files_wholly() && has_taken_end(call->fd))
        return 0;
    ssize_t count = open_answer(call);
    if (count >= 0)
        count = below_limit(call, count, false);
    if (count >= 0)
        count = offset == SERVICE_OWN_OFFSET ? read(call->fd, call->answer, count)
                                             : pread(call->fd, call->answer, count, offset);
    call->answer_size = count > 0 ? count : 0;
    return count;
}

int64_t serve_write(struct call *call) {
    int64_t offset = call->request.numbers[0];
    const char *data = call->size ? call->payload : "";
    ssize_t count = below_limit(call, call->size, true);
    if (count < 0)
        return -1;
    return offset == SERVICE_OWN_OFFSET ? write(call->fd, data, count)
                                        : pwrite(call->fd, data, count, offset);
}

int64_t serve_lseek(struct call *call) {
    off_t old = lseek(call->fd, 0, SEEK_CUR), sum;
    int64_t offset = call->request.numbers[0];
    int whence = number_at(call, 1);
    if (whence == SEEK_CUR && old >= 0 && __builtin_add_overflow(old, offset, &sum))
        return refuse(EOVERFLOW);
    off_t now = lseek(call->fd, offset, whence);
    if (now <= largest_long(call))
        return now;
    lseek(call->fd, old, SEEK_SET);
    return refuse(EOVERFLOW);
}

int64_t serve_poll(struct call *call) {
    static struct service_watch watches[SERVICE_MOST_DESCRIPTORS];
    static struct pollfd files[SERVICE_MOST_DESCRIPTORS];
    size_t size = call->size, count = size / sizeof *watches;
    if (size > sizeof watches || size % sizeof *watches || !take_bytes(call, watches, size))
        return refuse(EINVAL);
    /* No process can have that descriptor, so for a bad handle poll says POLLNVAL. */
    for (size_t i = 0; i < count; i++) {
        int fd = descriptor_of(watches[i].handle);
        files[i] = (struct pollfd){.fd = fd == -1 ? INT_MAX : fd, .events = watches[i].wanted};
    }
    struct timespec timeout = {call->request.numbers[0], call->request.numbers[1]};
    int ready = ppoll(files, count, timeout.tv_sec == -1 ? NULL : &timeout, NULL);
    for (size_t i = 0; i < count; i++)
        watches[i].happened = files[i].revents;
    return ready < 0 || answer_with(call, watches, size) != 0 ? -1 : ready;
}
