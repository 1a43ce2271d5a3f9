/* select and pselect, by way of poll. */
#include <sys/select.h>

#include "protocol/memory.h"
#include "syscalls/descriptor/poll.h"
#include "syscalls/descriptor/table.h"
#include "syscalls/time/clocks.h"

enum { SETS = 3, MILLION = 1000000 };

/* For the sets to read, to write and of exceptions: what to ask poll for, and what counts. */
static const short wanted[SETS] = {POLLIN, POLLOUT, POLLPRI};
static const short counted[SETS] = {POLLIN | POLLHUP | POLLERR, POLLOUT | POLLERR, POLLPRI};

/* A program may have chosen a larger FD_SETSIZE than ours, so a set is just an array of words. */
static fd_mask *word_of(fd_set *set, int fd) {
    return (fd_mask *)set + fd / NFDBITS;
}

static fd_mask bit_of(int fd) {
    return (fd_mask)1 << fd % NFDBITS;
}

static short events_of(fd_set *const sets[SETS], int fd) {
    short events = 0;
    for (int set = 0; set < SETS; set++)
        if (sets[set] && (*word_of(sets[set], fd) & bit_of(fd)))
            events |= wanted[set];
    return events;
}

static bool is_ready(const struct pollfd *file, int set) {
    return (file->events & wanted[set]) && (file->revents & counted[set]);
}

static int count_ready(const struct pollfd *files, size_t count) {
    int ready = 0;
    for (size_t i = 0; i < count; i++) {
        if (files[i].revents & POLLNVAL)
            return -EBADF;
        for (int set = 0; set < SETS; set++)
            ready += is_ready(&files[i], set);
    }
    return ready;
}

static int wait_until_ready(struct pollfd *files, size_t count, const struct timespec *timeout) {
    for (;;) {
        int woken = __semihost_wait_for_files(files, count, timeout);
        int ready = woken > 0 ? count_ready(files, count) : woken;
        if (ready || !woken)
            return ready;
        /* poll reports a hang-up even if it was not asked to, and select must wait on. */
        for (size_t i = 0; i < count; i++)
            if (files[i].revents)
                files[i].fd = ~files[i].fd;
    }
}

static void clear_unready(fd_set *const sets[SETS], const struct pollfd *file) {
    int fd = file->fd < 0 ? ~file->fd : file->fd;
    for (int set = 0; set < SETS; set++)
        if (sets[set] && !is_ready(file, set))
            *word_of(sets[set], fd) &= ~bit_of(fd);
}

static int select_from(int limit, fd_set *const sets[SETS], const struct timespec *timeout) {
    if (limit < 0 || (timeout && !is_duration(timeout)))
        return -EINVAL;
    if (limit > DESCRIPTOR_LIMIT)
        limit = DESCRIPTOR_LIMIT;
    size_t count = 0;
    for (int fd = 0; fd < limit; fd++)
        count += events_of(sets, fd) != 0;
    struct pollfd *files = __semihost_allocate((count + 1) * sizeof *files), *next = files;
    if (!files)
        return -ENOMEM;
    for (int fd = 0; fd < limit; fd++)
        if (events_of(sets, fd))
            *next++ = (struct pollfd){fd, events_of(sets, fd), 0};
    int ready = wait_until_ready(files, count, timeout);
    for (size_t i = 0; ready >= 0 && i < count; i++)
        clear_unready(sets, &files[i]);
    __semihost_release(files);
    return ready;
}

/* As on Linux, `timeout` is left holding the time that was not used. */
OVERRIDABLE int select(int limit, fd_set *reading, fd_set *writing, fd_set *exceptions,
                       struct timeval *timeout) {
    fd_set *const sets[SETS] = {reading, writing, exceptions};
    if (!timeout)
        return (int)__semihost_result(select_from(limit, sets, NULL));
    struct timespec most = {timeout->tv_sec + timeout->tv_usec / MILLION,
                            timeout->tv_usec % MILLION * 1000};
    int64_t start = __semihost_now(CLOCK_MONOTONIC);
    int ready = select_from(limit, sets, &most);
    if (ready >= 0) {
        int64_t used = __semihost_now(CLOCK_MONOTONIC) - start;
        int64_t left = ready ? (nanoseconds_of(&most) - used) / 1000 : 0;
        *timeout =
            left > 0 ? (struct timeval){left / MILLION, left % MILLION} : (struct timeval){0, 0};
    }
    return (int)__semihost_result(ready);
}

/* The program has no handler, so a mask makes no difference. */
UNLESS_LINKED bool __semihost_exchange_mask(sigset_t *mask) {
    (void)mask;
    return false;
}

/* The lock is held throughout, so that no handler runs between the change of mask and the wait. */
OVERRIDABLE int pselect(int limit, fd_set *reading, fd_set *writing, fd_set *exceptions,
                        const struct timespec *timeout, const sigset_t *mask) {
    fd_set *const sets[SETS] = {reading, writing, exceptions};
    if (!mask)
        return (int)__semihost_result(select_from(limit, sets, timeout));
    sigset_t other = *mask;
    __semihost_lock();
    int ready = __semihost_exchange_mask(&other) ? -EINTR : select_from(limit, sets, timeout);
    __semihost_exchange_mask(&other);
    return (int)__semihost_leave(ready);
}
