/* OpenOCD and pyOCD when they forward the calls to GDB's File-I/O. They must not be asked for the
 * features file, at which pyOCD in that mode gives up. */
#ifndef SEMIHOST_GDB_FILE_IO_H
#define SEMIHOST_GDB_FILE_IO_H

#include "protocol/quirks/quirks.h"

enum { GDB_FILE_IO_QUIRKS = QUIRK_FALSE_LENGTHS | QUIRK_LACKS_EXTRAS };

/* They hand out GDB's descriptor 0 for standard input. pyOCD by itself has that handle too, but
 * always calls it a terminal. */
static inline bool is_gdb_file_io(intptr_t input) {
    return input == 0 && semihost_sys_istty(input) != 1;
}

#endif
