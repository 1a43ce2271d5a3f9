/* The attributes and the file actions of posix_spawn. */
#include "libc/command/spawn.h"
#include "protocol/memory.h"
#include "syscalls/descriptor/table.h"

typedef struct __posix_spawn_file_actions action;

OVERRIDABLE int posix_spawn_file_actions_init(posix_spawn_file_actions_t *actions) {
    *actions = NULL;
    return 0;
}

OVERRIDABLE int posix_spawn_file_actions_destroy(posix_spawn_file_actions_t *actions) {
    for (action *first; (first = *actions); __semihost_release(first))
        *actions = first->next;
    return 0;
}

static int append(action **link, const action *wanted, const char *name) {
    if ((unsigned)wanted->fd >= DESCRIPTOR_LIMIT || (unsigned)wanted->source >= DESCRIPTOR_LIMIT)
        return EBADF;
    while (*link)
        link = &(*link)->next;
    *link = __semihost_allocate(sizeof *wanted + strlen(name) + 1);
    if (!*link)
        return ENOMEM;
    **link = *wanted;
    memcpy((*link)->name, name, strlen(name) + 1);
    return 0;
}

OVERRIDABLE int posix_spawn_file_actions_addclose(posix_spawn_file_actions_t *actions, int fd) {
    return append(actions, &(action){.kind = SPAWN_CLOSE, .fd = fd}, "");
}

OVERRIDABLE int posix_spawn_file_actions_adddup2(posix_spawn_file_actions_t *actions, int source,
                                                 int fd) {
    return append(actions, &(action){.kind = SPAWN_DUPLICATE, .fd = fd, .source = source}, "");
}

OVERRIDABLE int posix_spawn_file_actions_addopen(posix_spawn_file_actions_t *actions, int fd,
                                                 const char *name, int flags, mode_t mode) {
    return append(actions, &(action){.kind = SPAWN_OPEN, .fd = fd, .flags = flags, .mode = mode},
                  name);
}

OVERRIDABLE int posix_spawnattr_init(posix_spawnattr_t *attributes) {
    *attributes = __semihost_allocate(sizeof **attributes);
    return *attributes ? 0 : ENOMEM;
}

OVERRIDABLE int posix_spawnattr_destroy(posix_spawnattr_t *attributes) {
    __semihost_release(*attributes);
    return 0;
}

OVERRIDABLE int posix_spawnattr_getflags(const posix_spawnattr_t *attributes, short *flags) {
    *flags = (*attributes)->flags;
    return 0;
}

OVERRIDABLE int posix_spawnattr_setflags(posix_spawnattr_t *attributes, short flags) {
    if (flags & ~(POSIX_SPAWN_RESETIDS | POSIX_SPAWN_SETPGROUP | POSIX_SPAWN_SETSIGDEF |
                  POSIX_SPAWN_SETSIGMASK))
        return EINVAL;
    (*attributes)->flags = flags;
    return 0;
}

OVERRIDABLE int posix_spawnattr_getpgroup(const posix_spawnattr_t *attributes, pid_t *group) {
    *group = (*attributes)->group;
    return 0;
}

OVERRIDABLE int posix_spawnattr_setpgroup(posix_spawnattr_t *attributes, pid_t group) {
    (*attributes)->group = group;
    return 0;
}

OVERRIDABLE int posix_spawnattr_getsigdefault(const posix_spawnattr_t *attributes,
                                              sigset_t *defaults) {
    *defaults = (*attributes)->defaults;
    return 0;
}

OVERRIDABLE int posix_spawnattr_setsigdefault(posix_spawnattr_t *attributes,
                                              const sigset_t *defaults) {
    (*attributes)->defaults = *defaults;
    return 0;
}

OVERRIDABLE int posix_spawnattr_getsigmask(const posix_spawnattr_t *attributes, sigset_t *mask) {
    *mask = (*attributes)->mask;
    return 0;
}

OVERRIDABLE int posix_spawnattr_setsigmask(posix_spawnattr_t *attributes, const sigset_t *mask) {
    (*attributes)->mask = *mask;
    return 0;
}
