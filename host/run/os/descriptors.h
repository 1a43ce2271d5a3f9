/* The descriptors that the runner was started with, which are the program's. */
#ifndef RUN_DESCRIPTORS_H
#define RUN_DESCRIPTORS_H

#include "host/service/service.h"

/* Notes them, and fills in for a closed standard stream. This comes before any file is opened. */
void take_descriptors(void);
/* Fills in `closed` and `inherited`. */
void describe_descriptors(struct service_settings *settings);
/* Closes all but the standard three, once the service has them. A pipe's other end then sees it
 * when the program closes its own. */
void release_descriptors(void);
/* Whether a descriptor can be opened as /dev/fd/N, which is how the emulator is given files. */
bool can_name_descriptors(void);

#endif
