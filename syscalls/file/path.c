#include <string.h>

#include "protocol/memory.h"
#include "syscalls/file/path.h"

struct working_directory __semihost_working_directory;

int __semihost_resolve(const char *name, char **path) {
    *path = NULL;
    if (!name)
        return -EFAULT;
    if (!*name)
        return -ENOENT;
    const char *directory = *name == '/' ? NULL : __semihost_working_directory.path;
    if (!directory && (*name == '-' || __semihost_name_is_special(name)))
        directory = "."; /* A command would take a leading dash for an option. */
    size_t start = directory ? strlen(directory) + 1 : 0;

    if (directory && __semihost_working_directory.state != DIRECTORY_PRESENT) {
        bool goes_up = name[0] == '.' && name[1] == '.' && (!name[2] || name[2] == '/');
        if (!goes_up || __semihost_working_directory.state == DIRECTORY_LOST)
            return -ENOENT;
        start = strrchr(directory, '/') - directory + 1;
        name++;
    }
    size_t size = strlen(name) + 1;
    *path = __semihost_allocate(start + size + PATH_SLACK);
    if (!*path)
        return -ENOMEM;
    if (directory) {
        memcpy(*path, directory, start - 1);
        (*path)[start - 1] = '/';
    }
    memcpy(*path + start, name, size);
    return 0;
}

int __semihost_on_path(const char *name, int (*action)(char *path, void *context), void *context) {
    semihost_lock();
    char *path;
    int result = __semihost_resolve(name, &path);
    if (!result)
        result = action(path, context);
    __semihost_release(path);
    return (int)__semihost_leave(result);
}

void __semihost_check_working_directory(enum directory_state if_gone) {
    struct working_directory *directory = &__semihost_working_directory;
    if (directory->path && directory->state == DIRECTORY_PRESENT &&
        __semihost_is_directory(directory->path) == -ENOENT)
        directory->state = if_gone;
}

/* FNV-1a. It stands in for the inode number, which no host tells. */
uint32_t __semihost_hash(const char *path) {
    uint32_t hash = 2166136261U;
    while (path[0] == '.' && path[1] == '/')
        path += 2;
    for (; *path; path++)
        hash = (hash ^ (uint8_t)*path) * 16777619U;
    return hash | 1;
}
