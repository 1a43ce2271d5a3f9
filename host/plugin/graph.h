/* The graph of calls, and what each call has cost with all that it has called. */
#ifndef PLUGIN_GRAPH_H
#define PLUGIN_GRAPH_H

#include "qemu.h"

/* To be called for each block as it is translated, after watch_block. */
void trace_block(struct block *block);

#endif
