/* GDB, and our scripts for it. */
#ifndef RUN_DEBUGGER_H
#define RUN_DEBUGGER_H

#include <sys/types.h>

#include "image.h"

/* Null if there is none for that CPU. */
char *find_debugger(enum core core);
/* The same, but that ends the run. */
char *require_debugger(enum core core);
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
