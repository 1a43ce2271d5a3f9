#include <dirent.h>
#include <string.h>

#include "syscalls/call.h"

OVERRIDABLE int readdir_r(DIR *directory, struct dirent *room, struct dirent **result) {
    int saved_errno = errno;
    errno = 0;
    __semihost_lock();
    const struct dirent *entry = readdir(directory);
    *result = entry
                  ? memcpy(room, entry, offsetof(struct dirent, d_name) + strlen(entry->d_name) + 1)
                  : NULL;
    __semihost_unlock();
    int error = entry ? 0 : errno;
    errno = saved_errno;
    return error;
}
