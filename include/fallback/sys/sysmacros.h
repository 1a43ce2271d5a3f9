/* The parts of a device's number. newlib's dev_t has a byte for each. */
#ifndef SEMIHOST_SYS_SYSMACROS_H
#define SEMIHOST_SYS_SYSMACROS_H

#include <sys/types.h>

#define major(device) ((unsigned)(device) >> 8 & 0xff)
#define minor(device) ((unsigned)(device)&0xff)
#define makedev(high, low) ((dev_t)((high) << 8 | ((low)&0xff)))

#endif
