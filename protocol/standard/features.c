/* The features file. */
#include "protocol/standard/standard.h"

unsigned semihost_features(void) {
    intptr_t handle = semihost_sys_open(FEATURES_NAME, SEMIHOST_MODE_RB);
    if (handle == -1)
        return 0;
    unsigned char bytes[5] = {0}; /* A host may say that it has read them, and not have. */
    bool valid = semihost_sys_read(handle, bytes, sizeof bytes) == 0 && bytes[0] == 'S' &&
                 bytes[1] == 'H' && bytes[2] == 'F' && bytes[3] == 'B';
    semihost_sys_close(handle);
    return valid ? bytes[4] : 0;
}
