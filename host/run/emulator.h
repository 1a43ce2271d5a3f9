/* Starts QEMU, with the file that it shares with the program (see protocol/standard/runner.h). */
#ifndef RUN_EMULATOR_H
#define RUN_EMULATOR_H

#include "command.h"

/* Makes the shared file, and gives the program's environment. */
char **share_environment(const struct options *options);
/* In the child. QEMU gets the program's environment, so that system() has it too. */
_Noreturn void become_emulator(const struct command *command, char **environment);

#endif
