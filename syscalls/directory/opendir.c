/* Directory streams. They hold one entry at a time, so that a large directory needs no more RAM
 * than a small one. */
#include <dirent.h>

#include "protocol/memory.h"
#include "syscalls/file/file.h"

struct __semihost_directory {
    struct host_listing listing;
    struct dirent entry;
};

OVERRIDABLE DIR *opendir(const char *text) {
    struct host_name name;
    int error = __semihost_enter_name(&name, AT_FDCWD, text, 0);
    DIR *directory = error ? NULL : __semihost_allocate(sizeof *directory);
    if (!error)
        error = directory ? host_open_listing(&directory->listing, text) : -ENOMEM;
    if (error)
        __semihost_release(directory);
    return __semihost_leave(error) == 0 ? directory : NULL;
}

OVERRIDABLE struct dirent *readdir(DIR *directory) {
    semihost_lock();
    long found = __semihost_leave(host_read_listing(&directory->listing, &directory->entry));
    return found == 1 ? &directory->entry : NULL;
}

OVERRIDABLE void rewinddir(DIR *directory) {
    semihost_lock();
    host_rewind_listing(&directory->listing);
    semihost_unlock();
}

OVERRIDABLE long telldir(DIR *directory) {
    return directory->listing.position;
}

OVERRIDABLE void seekdir(DIR *directory, long position) {
    directory->listing.position = position;
}

OVERRIDABLE int closedir(DIR *directory) {
    host_close_listing(&directory->listing);
    __semihost_release(directory);
    return 0;
}
