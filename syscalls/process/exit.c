#include <unistd.h>

#include "syscalls/call.h"

OVERRIDABLE void _exit(int status) {
    __semihost_exit(status);
}
