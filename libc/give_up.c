#include "libc/die.h"
#include "protocol/operations/operation.h"

enum { COULD_NOT_RUN = 125 };

void __semihost_give_up(const char *line) {
    semihost_sys_write0(line);
    __semihost_die(COULD_NOT_RUN);
}
