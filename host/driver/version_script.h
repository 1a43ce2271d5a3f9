#ifndef DRIVER_VERSION_SCRIPT_H
#define DRIVER_VERSION_SCRIPT_H

#include "host/common/support.h"

/* What a linker version script makes local, as patterns for objcopy. A pattern that begins with !
 * is an exception. A script with C++ names gives none, since objcopy cannot match those. */
struct words local_symbols(const char *path);

#endif
