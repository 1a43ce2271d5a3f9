#include "fifos.h"

#include <fcntl.h>
#include <poll.h>
#include <stdlib.h>
#include <sys/stat.h>
#include <unistd.h>

#include "numbers.h"

static struct stand_in {
    struct stand_in *next;
    dev_t device;
    ino_t inode;
    int fd;
} * stand_ins;

bool opens_fifo(const struct call *call) {
    struct stat status;
    return call->name && fstatat(call->fd, call->name, &status, 0) == 0 && S_ISFIFO(status.st_mode);
}

static void leave_stand_in(const struct call *call, const struct stat *fifo) {
    int fd = openat(call->fd, call->name, O_RDONLY | O_NONBLOCK | O_CLOEXEC);
    struct stand_in *made = fd < 0 ? NULL : malloc(sizeof *made);
    if (made) {
        *made = (struct stand_in){stand_ins, fifo->st_dev, fifo->st_ino, fd};
        stand_ins = made;
    } else if (fd >= 0) {
        close(fd);
    }
    errno = EINTR;
}

int64_t open_fifo(struct call *call, server *serve) {
    struct stat fifo;
    int flags = open_flags_for_host(call->request.numbers[0]);
    if ((flags & (O_ACCMODE | O_NONBLOCK)) != O_RDONLY || fstatat(call->fd, call->name, &fifo, 0))
        return serve(call);
    struct stand_in **link = &stand_ins;
    while (*link && ((*link)->device != fifo.st_dev || (*link)->inode != fifo.st_ino))
        link = &(*link)->next;
    struct stand_in *found = *link;
    /* The writer may have come and gone, and must then not be waited for. */
    if (found && poll(&(struct pollfd){found->fd, POLLIN, 0}, 1, 0) > 0)
        call->request.numbers[0] |= open_flags_for_target(O_NONBLOCK);
    int64_t fd = serve(call);
    if (fd < 0 && errno == EINTR && !found)
        leave_stand_in(call, &fifo);
    if (fd < 0 || !found)
        return fd;
    dup3(found->fd, (int)fd, O_CLOEXEC);
    fcntl((int)fd, F_SETFL, flags);
    close(found->fd);
    *link = found->next;
    free(found);
    return fd;
}
