/* Apart from unlink, which should not link the code that removes a directory. */
#include <unistd.h>

#include "syscalls/file/file.h"

OVERRIDABLE int unlinkat(int directory, const char *text, int flags) {
    struct host_name name;
    int error = __semihost_enter_name(&name, directory, text, flags, AT_REMOVEDIR);
    if (!error)
        error = flags ? host_remove_directory(&name) : host_unlink(&name);
    return (int)__semihost_leave(error);
}
