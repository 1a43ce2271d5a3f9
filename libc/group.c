/* The host's groups. */
#include <grp.h>

#include "protocol/memory.h"
#include "syscalls/call.h"

enum { FIRST_ROOM = 128 };

/* Looks up `name`, or if that is null, `id`. Gives an errno value, or 0 for no such group. */
static int find(const char *name, gid_t id, struct group *entry, char *room, size_t size,
                struct group **result) {
    __semihost_lock();
    int error = __semihost_find_group(name, id, entry, room, size);
    __semihost_unlock();
    *result = error ? NULL : entry;
    return error == -ENOENT ? 0 : -error;
}

/* A group can have any number of members, so the room for it grows as needed. */
static struct group *find_statically(const char *name, gid_t id) {
    static struct group entry;
    static char *room;
    static size_t size;
    struct group *result;
    int error;
    while ((error = find(name, id, &entry, room, size, &result)) == ERANGE) {
        size_t more = size ? 2 * size : FIRST_ROOM;
        char *larger = __semihost_allocate(more);
        if (!larger) {
            error = ENOMEM;
            break;
        }
        __semihost_release(room);
        room = larger;
        size = more;
    }
    if (error)
        errno = error;
    return result;
}

OVERRIDABLE int getgrgid_r(gid_t id, struct group *entry, char *room, size_t size,
                           struct group **result) {
    return find(NULL, id, entry, room, size, result);
}

OVERRIDABLE int getgrnam_r(const char *name, struct group *entry, char *room, size_t size,
                           struct group **result) {
    return find(name, 0, entry, room, size, result);
}

OVERRIDABLE struct group *getgrgid(gid_t id) {
    return find_statically(NULL, id);
}

OVERRIDABLE struct group *getgrnam(const char *name) {
    return find_statically(name, 0);
}
