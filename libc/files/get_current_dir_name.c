#include <stdlib.h>
#include <string.h>
#include <unistd.h>

#include "syscalls/hooks.h"

/* It prefers the name by which the shell came there, which may lead through a link. */
OVERRIDABLE char *get_current_dir_name(void) {
    const char *name = getenv("PWD");
    struct stat named, real;
    if (name && stat(name, &named) == 0 && stat(".", &real) == 0 && named.st_dev == real.st_dev &&
        named.st_ino == real.st_ino)
        return strdup(name);
    return getcwd(NULL, 0);
}
