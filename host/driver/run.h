/* Running the toolchain's programs. They have the driver's own streams. */
#ifndef DRIVER_RUN_H
#define DRIVER_RUN_H

#include "text.h"

/* Gives its exit status, as a shell would. */
int run(struct words command);
/* If it fails, the driver ends with its status. */
void must_run(struct words command);
#define MUST_RUN(...) must_run(WORDS(__VA_ARGS__))
/* The driver's last step, whose status is the driver's. */
_Noreturn void finish_with(struct words command);

/* A path in a private folder. The file is removed when the driver ends. */
const char *temporary(const char *name);

#endif
