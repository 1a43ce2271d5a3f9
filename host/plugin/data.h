/* The plugin's view of the file. */
#ifndef PLUGIN_DATA_H
#define PLUGIN_DATA_H

#include "shared.h"

extern struct plugin_data *data;

/* Whether the core has been reset since the last call with that variable. */
static inline bool has_been_reset(uint32_t *seen) {
    uint32_t before = *seen;
    return before != (*seen = data->resets);
}

/* Ends QEMU, with a line that starts "the plugin". */
_Noreturn void give_up(const char *why);
/* False if the file cannot be mapped. */
bool open_data(int fd);
/* Makes that part of the file appear at `place` too, which starts a page. */
void mirror_part(unsigned index, void *place);
const struct span *span_at(uint64_t address);
/* Zeroed. Like the one above, it ends QEMU if it fails. */
void *allocate(uint64_t size);

#endif
