#include "pipes.h"

#include <errno.h>
#include <fcntl.h>
#include <stdio.h>
#include <unistd.h>

#include "protocol/service/wire.h"

bool move_descriptor(int fd, int place, int flags) {
    if (fd < 0)
        return false;
    if (fd == place)
        return fcntl(fd, F_SETFD, flags ? FD_CLOEXEC : 0) == 0;
    bool moved = dup3(fd, place, flags) == place;
    if (!moved && errno == EBADF) /* The limit on open files is below that number. */
        errno = EMFILE;
    close(fd);
    return moved;
}

/* Opened again through /proc, a pipe needs one descriptor for both of its ends. */
static bool open_pipe_at(int place) {
    int ends[2];
    char path[32];
    if (pipe(ends) != 0)
        return false;
    snprintf(path, sizeof path, "/proc/self/fd/%d", ends[0]);
    int both = open(path, O_RDWR | O_NONBLOCK);
    close(ends[0]);
    close(ends[1]);
    return move_descriptor(both, place, O_CLOEXEC);
}

bool open_pipes(void) {
    return open_pipe_at(SERVICE_REQUESTS) && open_pipe_at(SERVICE_REPLIES) &&
           open_pipe_at(SERVICE_PAYLOAD);
}

bool open_own_folder(void) {
    return move_descriptor(open("/proc/self/fd", O_RDONLY | O_DIRECTORY), SERVICE_FOLDER_DESCRIPTOR,
                           O_CLOEXEC);
}

bool has_byte(int reader) {
    char byte;
    ssize_t count;
    while ((count = read(reader, &byte, 1)) < 0 && errno == EINTR) {
    }
    return count == 1;
}

bool signal_at_end(int reader, pid_t owner, int number) {
    return fcntl(reader, F_SETOWN, owner) == 0 && fcntl(reader, F_SETSIG, number) == 0 &&
           fcntl(reader, F_SETFL, O_ASYNC) == 0;
}
