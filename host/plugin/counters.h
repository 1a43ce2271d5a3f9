/* A counter for each instruction. One for each block would be less work, but a fault or a device
 * can end a block part of the way through. */
#ifndef PLUGIN_COUNTERS_H
#define PLUGIN_COUNTERS_H

#include "qemu.h"

void open_counters(void);
/* The index of that address's counter, which is made if there is none. */
uint32_t counter_for(uint64_t address);
/* Has the instruction add 1 to that word, of the file's first part or of a counter. */
void count_in(uint64_t *word, struct instruction *instruction);
void count(struct instruction *instruction);

#endif
