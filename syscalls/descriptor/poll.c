#include "syscalls/descriptor/poll.h"
#include "protocol/memory.h"
#include "protocol/record.h"
#include "syscalls/file/file.h"
#include "syscalls/time/clocks.h"

/* With no file to watch it is a sleep, which any host can do. */
static int only_wait(const struct timespec *timeout) {
    return __semihost_sleep(CLOCK_MONOTONIC, 0,
                            timeout ? timeout : &(struct timespec){INT32_MAX, 0}, NULL);
}

static int watch(struct pollfd *files, struct host_watch *watches, size_t count,
                 const struct timespec *timeout) {
    int invalid = 0;
    for (size_t i = 0; i < count; i++) {
        struct open_file *file = find_file(files[i].fd);
        watches[i] = (struct host_watch){file ? host_file_of(file) : NULL, files[i].events, 0};
        files[i].revents = !file && files[i].fd >= 0 ? POLLNVAL : 0;
        invalid += files[i].revents != 0;
    }
    int ready = __semihost_poll(watches, count, invalid ? &(struct timespec){0, 0} : timeout);
    if (ready < 0)
        return ready;
    for (size_t i = 0; i < count; i++)
        files[i].revents |= watches[i].happened;
    return ready + invalid;
}

int __semihost_wait_for_files(struct pollfd *files, size_t count, const struct timespec *timeout) {
    RECORD_ADDRESS(__semihost_wait_for_files);
    if (count > DESCRIPTOR_LIMIT)
        return -EINVAL;
    if (!count)
        return only_wait(timeout);
    __semihost_lock();
    struct host_watch *watches = __semihost_allocate(count * sizeof *watches);
    int result = watches ? watch(files, watches, count, timeout) : -ENOMEM;
    __semihost_release(watches);
    __semihost_unlock();
    return result;
}

OVERRIDABLE int poll(struct pollfd *files, nfds_t count, int milliseconds) {
    struct timespec timeout = {milliseconds / 1000, milliseconds % 1000 * 1000000L};
    return (int)__semihost_result(
        __semihost_wait_for_files(files, count, milliseconds < 0 ? NULL : &timeout));
}
