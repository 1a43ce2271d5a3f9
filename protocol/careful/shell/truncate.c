/* truncate and ftruncate. A file grows by a write; only a command can shorten it. */
#include "protocol/careful/path.h"
#include "protocol/careful/shell/script.h"

#define MARK 2147480021
#define TEXT_OF(number) #number
#define TEXT(number) TEXT_OF(number)
#define SHORTEN "dd if=/dev/null of=\"$p\" bs=1 seek=$n"

/* The name that a file was opened by may mean another file by now, or none. So the handle is moved
 * to an unlikely offset, and the command looks for that among the descriptors of the host.
 * That is past the end, where the specification promises nothing. On a host that does not go there,
 * the command finds no such descriptor, and the call fails with no file touched. */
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
    if (!file->seekable || file->found.device)
        return -EINVAL;
    long old = __semihost_careful_length(file);
    if (old < 0 && old != -EOVERFLOW)
        return (int)old;
    if (old == length)
        return 0;
    if (old >= 0 && old < length && !file->found.host_appends) {
        bool appends = file->appends;
        file->appends = false;
        long count = __semihost_careful_write(file, "", 1, &(long){length - 1});
        file->appends = appends;
        return count < 0 ? (int)count : 0;
    }
    int error =
        path ? __semihost_script(SHORTEN, path, length, NULL) : shorten_open_file(file, length);
    if (!error)
        file->found.known_length = length;
    return error;
}

static int truncate_path(char *path, void *context) {
    long length = *(long *)context;
    struct host_file file;
    int error = __semihost_open(&file, path, O_WRONLY);
    if (error)
        return error;
    if (length == 0 && file.seekable && !file.found.device) {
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

int __semihost_careful_truncate(const struct host_name *name, long length) {
    if (!name->text)
        return resize(name->file, NULL, length);
    return __semihost_on_path(name, truncate_path, &length);
}
