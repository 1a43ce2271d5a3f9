/* Linked by -u semihost_output_buffer: room for output to collect in, where the heap has none to
 * give. See collector.h. */
#include <stddef.h>

static _Alignas(void *) char bytes[2048];

const struct {
    char *start;
    size_t size;
} semihost_output_buffer = {bytes, sizeof bytes};
