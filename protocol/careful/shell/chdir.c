/* chdir and getcwd. */
#include <string.h>

#include "protocol/careful/path.h"
#include "protocol/careful/shell/script.h"
#include "protocol/memory.h"

/* The absolute name of a directory, free of links, on the heap and with PATH_SLACK. */
static int find_physical(char *path, char **physical) {
    struct host_file output;
    int error = __semihost_is_directory(path);
    if (!error)
        error = __semihost_script(ENTER_DIRECTORY "pwd -P", path, 0, &output);
    if (error)
        return error;
    /* The output ends in a newline and a slash. With those cut off, their room is the slack. */
    long length = __semihost_careful_length(&output);
    *physical = length > PATH_SLACK ? __semihost_allocate(length + 1) : NULL;
    if (!*physical)
        error = length > PATH_SLACK ? -ENOMEM : -EIO;
    else if (__semihost_careful_read(&output, *physical, length, 0) != length)
        error = -EIO;
    else
        (*physical)[length - PATH_SLACK] = 0;
    semihost_sys_close(output.handle);
    if (error)
        __semihost_release(*physical);
    return error;
}

static bool start_from_directory(struct path_parts *parts) {
    const struct working_directory *directory = &__semihost_working_directory;
    parts->directory = directory->path;
    parts->length = strlen(directory->path);
    if (directory->state == DIRECTORY_PRESENT)
        return true;
    const char *name = parts->rest;
    bool goes_up = name[0] == '.' && name[1] == '.' && (!name[2] || name[2] == '/');
    if (!goes_up || directory->state == DIRECTORY_LOST)
        return false;
    /* The host cannot pass through what has gone, so /a/gone/../b becomes /a/./b. */
    while (parts->length > 1 && directory->path[parts->length] != '/')
        parts->length--;
    parts->rest++;
    return true;
}

static int chdir_path(char *path, void *context) {
    (void)context;
    char *physical;
    int error = find_physical(path, &physical);
    if (error)
        return error;
    __semihost_release(__semihost_working_directory.path);
    __semihost_working_directory =
        (struct working_directory){.path = physical, .start_from = start_from_directory};
    return 0;
}

int __semihost_careful_change_directory(const struct host_name *name) {
    return __semihost_on_path(name, chdir_path, NULL);
}

static int getcwd_path(char *path, void *context) {
    char **copy = context;
    const char *known = __semihost_working_directory.path;
    if (!known)
        return find_physical(path, copy);
    size_t size = strlen(known) + 1;
    *copy = __semihost_allocate(size);
    if (!*copy)
        return -ENOMEM;
    memcpy(*copy, known, size);
    return 0;
}

int __semihost_careful_working_directory(char **path) {
    return __semihost_on_path(&(struct host_name){NULL, "."}, getcwd_path, path);
}
