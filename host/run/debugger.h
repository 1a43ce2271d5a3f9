/* GDB, and our scripts for it. */
#ifndef RUN_DEBUGGER_H
#define RUN_DEBUGGER_H

#include <sys/types.h>

#include "host/run/image/image.h"

/* The one that SEMIHOST_GDB names; or else one for that CPU, with Python if any has it; or null. */
const char *find_debugger(enum core core);
/* The same, but that ends the run. */
const char *require_debugger(enum core core);
/* Each gives a message on the heap, or null if that is not the trouble. The first is for when none
 * has been found, and the second for one that has failed: it starts it again. */
char *lack_of_named_debugger(void);
char *lack_of_python(const char *debugger);
/* The command by which `debugger` loads the image's symbols, and then makes one call into a module
 * of semihost_gdb. It prints nothing of its own accord, and reads no settings of the user's. */
struct words script_command(const char *debugger, const struct image *image, const char *module,
                            const char *call);

/* GDB and all that it starts, under a keeper: see fork_kept. */
struct script {
    pid_t keeper; /* As fork gives it. */
    int control;
};
struct script fork_script(void);
/* In the child. All that GDB prints goes to `log`. */
_Noreturn void become_script(struct words command, int log);
void kill_script(const struct script *script);

#endif
