/* Images that have no record: those of the first three releases, and any whose linker script throws
 * it away. The same facts are gathered from their sections, symbols and texts. */
#ifndef RUN_RELEASED_H
#define RUN_RELEASED_H

#include "image.h"

void note_released_section(struct record *record, const char *name, struct bytes content,
                           size_t word);
/* Once all the sections have been seen. */
void infer_record(struct image *image);

#endif
