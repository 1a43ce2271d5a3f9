/* The host's users. */
#include <pwd.h>
#include <string.h>

#include "syscalls/call.h"

enum { ROOM = 1024 };

/* Looks up `name`, or if that is null, `user`. Gives an errno value, or 0 for no such user. */
static int find(const char *name, uid_t user, struct passwd *entry, char *room, size_t size,
                struct passwd **result) {
    __semihost_lock();
    int error = __semihost_find_user(name, user, entry, room, size);
    __semihost_unlock();
    *result = error ? NULL : entry;
    return error == -ENOENT ? 0 : -error;
}

static struct passwd *find_statically(const char *name, uid_t user) {
    static struct passwd entry;
    static char room[ROOM];
    struct passwd *result;
    int error = find(name, user, &entry, room, sizeof room, &result);
    if (error)
        errno = error;
    return result;
}

OVERRIDABLE int getpwuid_r(uid_t user, struct passwd *entry, char *room, size_t size,
                           struct passwd **result) {
    return find(NULL, user, entry, room, size, result);
}

OVERRIDABLE int getpwnam_r(const char *name, struct passwd *entry, char *room, size_t size,
                           struct passwd **result) {
    return find(name, 0, entry, room, size, result);
}

OVERRIDABLE struct passwd *getpwuid(uid_t user) {
    return find_statically(NULL, user);
}

OVERRIDABLE struct passwd *getpwnam(const char *name) {
    return find_statically(name, 0);
}
