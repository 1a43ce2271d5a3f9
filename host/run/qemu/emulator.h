/* What QEMU and the service are started with. */
#ifndef RUN_EMULATOR_H
#define RUN_EMULATOR_H

#include "command.h"
#include "host/service/service.h"

/* Passes on the environment (see protocol/careful/runner.h), and starts the service. It fills in
 * those of `settings` that describe the program. */
void prepare_for_program(struct service_settings *settings, const struct options *options,
                         const struct image *image);
/* In the child. */
_Noreturn void become_emulator(const struct command *command, char **environment);

#endif
