/* GDB, and our scripts for it. */
#ifndef RUN_DEBUGGER_H
#define RUN_DEBUGGER_H

#include "image.h"

/* Null if there is none for that CPU. */
char *find_debugger(enum core core);
/* The same, but that ends the run. */
char *require_debugger(enum core core);
/* The command by which `debugger` loads the image's symbols, and then makes one call into a module
 * of semihost_gdb. It prints nothing of its own accord, and reads no settings of the user's. */
struct words script_command(const char *debugger, const struct image *image, const char *module,
                            const char *call);
/* By which the scripts are found, on a system without /proc. */
extern const char *runner_name;

#endif
