/* The lock of a program with one task. */
#include <semihost.h>

static void do_nothing(void) {}

void semihost_lock(void) __attribute__((weak, alias("do_nothing")));
void semihost_unlock(void) __attribute__((weak, alias("do_nothing")));
