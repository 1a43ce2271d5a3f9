#include "protocol/careful/path.h"
#include "protocol/memory.h"

struct working_directory __semihost_working_directory;

/* Hosts reserve names that begin with a colon, some expand a tilde, and a command would take a
 * leading dash for an option. With "./" in front, each is an ordinary name. */
static bool is_special(const char *name) {
    return name[0] == ':' || name[0] == '~' || name[0] == '-';
}

int __semihost_resolve(const struct host_name *name, char **path) {
    if (name->file) /* No operation starts from an open file. */
        return -ENOSYS;
    if (has_quirk(QUIRK_ONLY_PRINTS))
        return -ENOSYS;
    struct path_parts parts = {".", is_special(name->text), name->text};
    if (__semihost_working_directory.start_from && *name->text != '/' &&
        !__semihost_working_directory.start_from(&parts))
        return -ENOENT;
    size_t start = parts.length ? parts.length + 1 : 0, size = __semihost_strlen(parts.rest) + 1;
    char *joined = *path = __semihost_allocate(start + size + PATH_SLACK);
    if (!joined)
        return -ENOMEM;
    __semihost_copy(joined, parts.directory, parts.length);
    joined[parts.length] = '/';
    __semihost_copy(joined + start, parts.rest, size);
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
