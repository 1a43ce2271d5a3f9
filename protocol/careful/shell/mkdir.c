#include "protocol/careful/path.h"
#include "protocol/careful/shell/script.h"

static int mkdir_path(char *path, void *mode) {
    /* mkdir -m would override the umask, which must still apply. */
    return __semihost_script("umask $(printf %o $(($(umask) | n))) && mkdir \"$p\"", path,
                             0777 & ~*(mode_t *)mode, NULL);
}

int __semihost_careful_make_directory(const struct host_name *name, mode_t mode) {
    return __semihost_on_path(name, mkdir_path, &mode);
}
