#include "libc/patterns/patterns.h"

/* There is only the C locale. It has no table to load, and sorts characters by their codes. */
int __semihost_collate_load_error = 1;

int __semihost_collate_range_cmp(int first, int second) {
    return first - second;
}

/* No program here has more rights than its user, so glob may trust HOME. */
int __semihost_bsd_issetugid(void) {
    return 0;
}
