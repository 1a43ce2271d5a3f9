/* truncate and ftruncate. A file grows by a write; only a command can shorten it. */
#include <unistd.h>

#include "protocol/standard/shell/script.h"
#include "syscalls/file/file.h"
#include "syscalls/file/path.h"

#define MARK 2147480021
#define TEXT_OF(number) #number
#define TEXT(number) TEXT_OF(number)
#define SHORTEN "dd if=/dev/null of=\"$p\" bs=1 seek=$n"

/* The name that a file was opened by may mean another file by now, or none. So the handle is moved
 * to an unlikely offset, and the command looks for that among the descriptors of the host. */
static int shorten_open_file(struct host_file *file, long length) {
    static const char script[] =
        "[ -d /proc/$PPID/fdinfo ] || { echo Function not implemented; exit 1; };"
        "set -- $(grep -lsx 'pos:." TEXT(
            MARK) "' /proc/$PPID/fdinfo/*);"
                  "[ $# = 1 ] && p=/proc/$PPID/fd/${1##*/} && " SHORTEN;
    int error = __semihost_seek(file, MARK);
    if (!error)
        error = __semihost_script(script, "", length, NULL);
    __semihost_seek(file, 0);
    return error;
}

static int resize(struct host_file *file, const char *path, long length) {
    if (!file->seekable || file->device)
        return -EINVAL;
    long old = __semihost_length(file);
    if (old < 0 && old != -EOVERFLOW)
        return (int)old;
    if (old == length)
        return 0;
    if (old >= 0 && old < length && !file->host_appends) {
        long count = __semihost_write(file, "", 1, length - 1);
        return count < 0 ? (int)count : 0;
    }
    int error =
        path ? __semihost_script(SHORTEN, path, length, NULL) : shorten_open_file(file, length);
    if (!error)
        file->known_length = length;
    return error;
}

OVERRIDABLE int ftruncate(int fd, off_t length) {
    struct open_file *file = __semihost_enter(fd);
    int result = !file && length >= 0 ? -EBADF : -EINVAL;
    if (length >= 0 && can_write(file) && !is_console(file))
        result = resize(&as_named(file)->host, NULL, length);
    return (int)__semihost_leave(result);
}

static int truncate_path(char *path, void *context) {
    long length = *(off_t *)context;
    struct host_file file;
    int error = length < 0 ? -EINVAL : __semihost_open(&file, path, O_WRONLY);
    if (error)
        return error;
    if (length == 0 && file.seekable && !file.device) {
        semihost_sys_close(file.handle);
        error = __semihost_open(&file, path, O_WRONLY | O_TRUNC);
        if (error)
            return error;
    } else {
        error = resize(&file, path, length);
    }
    semihost_sys_close(file.handle);
    return error;
}

OVERRIDABLE int truncate(const char *name, off_t length) {
    return __semihost_on_path(name, truncate_path, &length);
}
