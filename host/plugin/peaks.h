/* The most stack and heap that the program has had in use. */
#ifndef PLUGIN_PEAKS_H
#define PLUGIN_PEAKS_H

#include "qemu.h"

/* stack.c */
void open_stack(void);
void watch_stack(struct instruction *instruction);
/* A heap that grows towards the stack has come this far. */
void leave_to_heap(uint64_t address);

/* heap.c */
void follow_heap(void);

#endif
