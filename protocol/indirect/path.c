#include <string.h>

#include "protocol/indirect/path.h"
#include "protocol/memory.h"

struct working_directory __semihost_working_directory;

/* Hosts reserve names that begin with a colon, some expand a tilde, and a command would take a
 * leading dash for an option. With "./" in front, each is an ordinary name. */
static bool is_special(const char *name) {
    return name[0] == ':' || name[0] == '~' || name[0] == '-';
}

int __semihost_resolve(const struct host_name *given, char **path) {
    if (given->file) /* No operation starts from an open file. */
        return -ENOSYS;
    const char *name = given->text;
    const char *directory = *name == '/' ? NULL : __semihost_working_directory.path;
    if (!directory && is_special(name))
        directory = ".";
    size_t start = directory ? strlen(directory) + 1 : 0;

    if (directory && __semihost_working_directory.state != DIRECTORY_PRESENT) {
        bool goes_up = name[0] == '.' && name[1] == '.' && (!name[2] || name[2] == '/');
        if (!goes_up || __semihost_working_directory.state == DIRECTORY_LOST)
            return -ENOENT;
        /* The host cannot pass through what has gone, so /a/gone/../b becomes /a/./b. */
        while (directory[start - 1] != '/')
            start--;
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

int __semihost_on_path(const struct host_name *name, int (*action)(char *path, void *context),
                       void *context) {
    char *path = NULL;
    int result = __semihost_resolve(name, &path);
    if (!result)
        result = action(path, context);
    __semihost_release(path);
    return result;
}

void __semihost_check_working_directory(enum directory_state if_gone) {
    struct working_directory *directory = &__semihost_working_directory;
    if (directory->path && directory->state == DIRECTORY_PRESENT &&
        __semihost_is_directory(directory->path) == -ENOENT)
        directory->state = if_gone;
}
