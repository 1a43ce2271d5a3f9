#include "protocol/standard/shell/script.h"
#include "syscalls/file/path.h"

static int mkdir_path(char *path, void *mode) {
    /* mkdir -m would override the umask, which must still apply. */
    return __semihost_script("umask $(printf %o $(($(umask) | n))) && mkdir \"$p\"", path,
                             0777 & ~*(mode_t *)mode, NULL);
}

OVERRIDABLE int _mkdir(const char *name, mode_t mode) {
    return __semihost_on_path(name, mkdir_path, &mode);
}

OVERRIDABLE int mkdir(const char *name, mode_t mode) {
    return _mkdir(name, mode);
}
