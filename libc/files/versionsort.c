#include <dirent.h>
#include <string.h>

#include "syscalls/hooks.h"

OVERRIDABLE int versionsort(const struct dirent **a, const struct dirent **b) {
    return strverscmp((*a)->d_name, (*b)->d_name);
}
