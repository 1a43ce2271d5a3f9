/* A pre-emptive switcher for two tasks on a Cortex-M without floating point. */
#ifndef SWITCHER_H
#define SWITCHER_H

#include <stddef.h>

/* From now on the caller and `task`, which must not return, take turns. */
void start_second_task(void (*task)(void), void *stack, size_t stack_size);
/* How many times they have. */
extern volatile unsigned task_switches;

#endif
