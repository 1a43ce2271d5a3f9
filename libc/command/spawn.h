/* What the two handles of <spawn.h> point to. */
#ifndef SEMIHOST_COMMAND_SPAWN_H
#define SEMIHOST_COMMAND_SPAWN_H

#include <spawn.h>

struct __posix_spawnattr {
    short flags;
    pid_t group;
    sigset_t defaults, mask;
};

/* One action. The handle points to the first, and is null if there is none. */
struct __posix_spawn_file_actions {
    struct __posix_spawn_file_actions *next;
    enum { SPAWN_CLOSE, SPAWN_DUPLICATE, SPAWN_OPEN } kind;
    int fd, source, flags;
    mode_t mode;
    char name[];
};

#endif
