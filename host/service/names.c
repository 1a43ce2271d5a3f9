/* Making, moving, following and removing names. */
#include <fcntl.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>
#include <unistd.h>

#include "handlers.h"
#include "handles.h"
#include "identity.h"
#include "numbers.h"

static bool look_at_name(const struct call *call, struct stat *status) {
    return fstatat(call->fd, call->name, status, AT_SYMLINK_NOFOLLOW) == 0;
}

int64_t serve_unlink(struct call *call) {
    struct stat before;
    bool existed = look_at_name(call, &before);
    if (unlinkat(call->fd, call->name, at_flags_for_host(call->request.numbers[0])) != 0)
        return -1;
    if (existed)
        note_removal(&before);
    return 0;
}

/* The first of a call's two names, and the directory that it starts from. */
static const char *take_old_name(struct call *call, int *directory) {
    static char room[REAL_NAME_SIZE];
    *directory = descriptor_of(call->request.numbers[0]);
    const char *name = *directory == -1 ? NULL : take_text(call);
    return name ? real_name(name, room) : NULL;
}

int64_t serve_rename(struct call *call) {
    int directory;
    struct stat before, after;
    bool existed = look_at_name(call, &before);
    const char *old = take_old_name(call, &directory);
    if (!old || renameat(directory, old, call->fd, call->name) != 0)
        return -1;
    if (existed && look_at_name(call, &after) && after.st_ino != before.st_ino)
        note_removal(&before);
    return 0;
}

int64_t serve_link(struct call *call) {
    int directory, flags = at_flags_for_host(call->request.numbers[1]);
    const char *old = take_old_name(call, &directory);
    return old ? linkat(directory, old, call->fd, call->name, flags) : -1;
}

int64_t serve_symlink(struct call *call) {
    const char *target = take_text(call);
    return target ? symlinkat(target, call->fd, call->name) : -1;
}

int64_t serve_readlink(struct call *call) {
    ssize_t size = open_answer(call);
    if (size >= 0)
        size = readlinkat(call->fd, call->name, call->answer, size);
    call->answer_size = size > 0 ? size : 0;
    return size;
}

int64_t serve_realpath(struct call *call) {
    return answer_with_path(call, realpath(call->name, NULL));
}

int64_t serve_mkfifo(struct call *call) {
    return mkfifoat(call->fd, call->name, number_at(call, 0));
}

int64_t serve_mkdir(struct call *call) {
    return mkdirat(call->fd, call->name, number_at(call, 0));
}
