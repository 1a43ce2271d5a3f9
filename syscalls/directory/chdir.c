/* chdir and getcwd. */
#include <stdlib.h>
#include <string.h>
#include <unistd.h>

#include "protocol/memory.h"
#include "protocol/standard/shell/script.h"
#include "syscalls/file/path.h"

/* The absolute name of a directory, free of links, on the heap and with PATH_SLACK. */
static int find_physical(char *path, char **physical) {
    struct host_file output;
    int error = __semihost_is_directory(path);
    if (!error)
        error = __semihost_script(ENTER_DIRECTORY "pwd -P", path, 0, &output);
    if (error)
        return error;
    /* The newline and the closing slash make the slack. */
    long length = __semihost_length(&output);
    *physical = length > PATH_SLACK ? __semihost_allocate(length + 1) : NULL;
    if (!*physical)
        error = length > PATH_SLACK ? -ENOMEM : -EIO;
    else if (__semihost_read(&output, *physical, length, 0) != length)
        error = -EIO;
    else
        (*physical)[length - PATH_SLACK] = 0;
    semihost_sys_close(output.handle);
    if (error)
        __semihost_release(*physical);
    return error;
}

static int chdir_path(char *path, void *context) {
    (void)context;
    char *physical;
    int error = find_physical(path, &physical);
    if (error)
        return error;
    __semihost_release(__semihost_working_directory.path);
    __semihost_working_directory = (struct working_directory){.path = physical};
    return 0;
}

OVERRIDABLE int chdir(const char *name) {
    return __semihost_on_path(name, chdir_path, NULL);
}

struct answer {
    char *buffer;
    size_t size;
};

static int copy_out(const char *physical, struct answer *answer) {
    size_t needed = strlen(physical) + 1;
    if (answer->size && answer->size < needed)
        return -ERANGE;
    if (!answer->buffer)
        answer->buffer = malloc(answer->size ? answer->size : needed);
    if (!answer->buffer)
        return -ENOMEM;
    memcpy(answer->buffer, physical, needed);
    return 0;
}

static int getcwd_path(char *path, void *answer) {
    if (__semihost_working_directory.path)
        return copy_out(__semihost_working_directory.path, answer);
    char *physical;
    int error = find_physical(path, &physical);
    if (error)
        return error;
    error = copy_out(physical, answer);
    __semihost_release(physical);
    return error;
}

OVERRIDABLE char *getcwd(char *buffer, size_t size) {
    struct answer answer = {buffer, size};
    if (buffer && !size) {
        errno = EINVAL;
        return NULL;
    }
    return __semihost_on_path(".", getcwd_path, &answer) == 0 ? answer.buffer : NULL;
}
