/* Opening and closing, and the flags of an open file. */
#include <fcntl.h>
#include <stdio.h>
#include <sys/ioctl.h>
#include <sys/stat.h>
#include <unistd.h>

#include "handlers.h"
#include "handles.h"
#include "numbers.h"

/* The emulator has a limit on open files too, and must keep some for itself. */
enum { MOST_SHARED_HANDLE = 64 };

/* Whether a second opening of the file, by the emulator, would move the same data to the same
 * place. It could not append or synchronise. And a file to be read that has no blocks may be one in
 * /proc or /sys, which makes up its content for each opening. */
static bool can_be_shared(int fd, int flags, const struct stat *status) {
    return fd < MOST_SHARED_HANDLE && S_ISREG(status->st_mode) && !(flags & (O_APPEND | O_SYNC)) &&
           (access_mode(flags) != O_RDONLY || status->st_blocks > 0);
}

static bool can_seek(int fd) {
    return lseek(fd, 0, SEEK_CUR) >= 0;
}

int64_t serve_open(struct call *call) {
    if (call->tells_events && untaken_handle(call->request.numbers[2]))
        return refuse(SERVICE_NUMBER_TAKEN);
    int flags = open_flags_for_host(call->request.numbers[0]);
    char itself[32];
    snprintf(itself, sizeof itself, "/proc/self/fd/%d", call->fd);
    const char *name = call->name ? call->name : itself;
    int fd = add_handle(openat(call->fd, name, flags | O_CLOEXEC, number_at(call, 1)));
    if (fd < 0)
        return -1;
    struct stat status = {0};
    fstat(fd, &status);
    struct service_file file = {.seekable = can_seek(fd),
                                .terminal = S_ISCHR(status.st_mode) && isatty(fd)};
    if (file.seekable && !serves_files_wholly() && can_be_shared(fd, flags, &status))
        snprintf(file.path, sizeof file.path, SERVICE_FOLDER "%d", fd);
    if (answer_with(call, &file, sizeof file) != 0) {
        close_handle(fd);
        return refuse(ENOMEM);
    }
    note_descriptor(call->request.numbers[2], fd);
    return fd;
}

int64_t serve_inherit(struct call *call) {
    for (int64_t number = call->request.numbers[0];
         number >= 0 && number < SERVICE_MOST_DESCRIPTORS; number++) {
        int fd = untaken_handle(number), flags = fd ? fcntl(fd, F_GETFL) : -1;
        if (flags < 0)
            continue;
        struct service_inherited file = {.handle = fd,
                                         .flags = access_mode(flags) | open_flags_for_target(flags),
                                         .seekable = can_seek(fd),
                                         .terminal = isatty(fd)};
        return answer_with(call, &file, sizeof file) != 0 ? -1 : number;
    }
    return refuse(ENOENT);
}

int64_t serve_close(struct call *call) {
    if (call->request.numbers[0])
        return close_handle(call->fd);
    note_descriptor(call->request.numbers[1], -1);
    /* The program has another descriptor for the file. But to close any one ends the locks of
     * fcntl, so one is closed here too. */
    int copy = dup(call->fd);
    return copy < 0 ? 0 : close(copy);
}

int64_t serve_get_flags(struct call *call) {
    int flags = fcntl(call->fd, F_GETFL);
    return flags < 0 ? -1 : open_flags_for_target(flags);
}

int64_t serve_set_flags(struct call *call) {
    enum { CHANGEABLE = O_APPEND | O_NONBLOCK };
    int old = fcntl(call->fd, F_GETFL), wanted = open_flags_for_host(call->request.numbers[0]);
    return old < 0 ? -1 : fcntl(call->fd, F_SETFL, (old & ~CHANGEABLE) | (wanted & CHANGEABLE));
}

int64_t serve_fsync(struct call *call) {
    return fsync(call->fd);
}

int64_t serve_isatty(struct call *call) {
    return isatty(call->fd);
}

int64_t serve_window_size(struct call *call) {
    struct winsize size;
    return ioctl(call->fd, TIOCGWINSZ, &size) != 0 ? -1 : answer_with(call, &size, sizeof size);
}

int64_t serve_bytes_waiting(struct call *call) {
    int waiting;
    return ioctl(call->fd, FIONREAD, &waiting) != 0 ? -1 : waiting < 0 ? 0 : waiting;
}

int64_t serve_descriptor(struct call *call) {
    note_descriptor(call->request.numbers[0], call->fd);
    return 0;
}

int answer_with_pair(struct call *call, const int ends[2]) {
    int32_t handles[] = {add_handle(ends[0]), add_handle(ends[1])};
    if (handles[0] >= 0 && handles[1] >= 0 && answer_with(call, handles, sizeof handles) == 0)
        return 0;
    int error = errno;
    for (int i = 0; i < 2; i++)
        if (handles[i] >= 0)
            close_handle(handles[i]);
    return refuse(error);
}

int64_t serve_pipe(struct call *call) {
    int ends[2];
    if (pipe2(ends, O_CLOEXEC | (open_flags_for_host(call->request.numbers[0]) & O_NONBLOCK)) != 0)
        return -1;
    return answer_with_pair(call, ends);
}
