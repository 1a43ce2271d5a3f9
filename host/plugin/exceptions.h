/* When the core takes an exception or an interrupt, and when it returns from one. Most versions of
 * QEMU do not tell a plugin. */
#ifndef PLUGIN_EXCEPTIONS_H
#define PLUGIN_EXCEPTIONS_H

#include "qemu.h"

/* What the last instruction of a block does. Each of these ends one. */
struct ending {
    enum { PLAIN, LEAVES_HANDLER, SETS_VECTORS } kind;
    int source; /* The register with the vectors' address. */
};
struct ending ending_of(const struct instruction *instruction);

/* These three are not for M profile, whose core says which exception it is in. */
void reset_vectors(void);
void set_vectors(struct ending ending);
bool is_vector(uint64_t address);

#endif
