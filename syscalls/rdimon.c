/* rdimon's set-up call. The standard streams need none here. */
#include "syscalls/hooks.h"

OVERRIDABLE void initialise_monitor_handles(void) {}
