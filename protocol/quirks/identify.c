/* What kind of host this is, as far as a few harmless calls show. They are made once, and are
 * chosen so that no known host prints a complaint about them.
 *
 * A host that we have never seen may look like any of these. So a quirk only chooses between ways
 * that are all safe, or makes the library more careful. */
#include "protocol/quirks/gdb_file_io.h"
#include "protocol/quirks/only_prints.h"
#include "protocol/quirks/openocd.h"
#include "protocol/quirks/probe_rs.h"
#include "protocol/quirks/pyocd.h"
#include "protocol/quirks/qemu.h"

enum { IDENTIFIED = 1 << 15, FEATURES_LENGTH = 5 };

static unsigned identify(void) {
    intptr_t input = __semihost_console(0);
    if (is_probe_rs(input))
        return PROBE_RS_QUIRKS;
    unsigned quirks = is_gdb_file_io(input) ? GDB_FILE_IO_QUIRKS : 0;
    if (quirks && only_prints(input))
        return ONLY_PRINTS_QUIRKS;
    intptr_t features = quirks ? -1 : semihost_sys_open(FEATURES_NAME, SEMIHOST_MODE_RB);
    if (features == -1)
        return is_openocd() ? quirks | OPENOCD_QUIRKS : quirks;
    /* No feature is taken from the file, so its magic is not read: it is just a file whose length
     * is known. It is left open, since one handle costs the host less than a trap does the run. */
    quirks = semihost_sys_flen(features) == FEATURES_LENGTH ? QUIRK_TRUE_LENGTHS : 0;
    return quirks | (may_be_pyocd(input) ? PYOCD_QUIRKS : QEMU_QUIRKS);
}

unsigned __semihost_quirks(void) {
    static uint16_t quirks;
    if (!quirks)
        quirks = identify() | IDENTIFIED;
    return quirks;
}
