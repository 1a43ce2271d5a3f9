/* getopt for a program that has asked for POSIX alone: see include/sys/unistd.h. It stops at the
 * first operand. It goes by way of getopt, since the program may have its own. */
#include <getopt.h>
#include <stdbool.h>

#include "syscalls/hooks.h"

bool __semihost_in_posix_getopt;

int __semihost_posix_getopt(int argc, char *const argv[], const char *letters);

OVERRIDABLE int __semihost_posix_getopt(int argc, char *const argv[], const char *letters) {
    __semihost_in_posix_getopt = true;
    int result = getopt(argc, argv, letters);
    __semihost_in_posix_getopt = false;
    return result;
}
