/* The program's limits on resources. They are kept for its commands, and do not bind the server. */
#ifndef SERVICE_LIMITS_OF_COMMANDS_H
#define SERVICE_LIMITS_OF_COMMANDS_H

#include <stdbool.h>

void prepare_limits(void);
/* For the process of a command. */
bool apply_limits(void);

#endif
