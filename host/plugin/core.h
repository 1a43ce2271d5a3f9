/* The first core's registers and memory: by QEMU's public interface where it has one for that, and
 * otherwise by its private functions. */
#ifndef PLUGIN_CORE_H
#define PLUGIN_CORE_H

#include <stdbool.h>
#include <stdint.h>

bool can_see_core_publicly(void);
/* Nothing below may be used unless this is true. To write may take the private functions even so.
 */
bool can_see_core(void);

/* These are right at the start of a block, and the stack pointer after a store too. */
uint64_t read_argument(int index); /* The first is also a function's result. */
uint64_t read_stack_pointer(void);
uint64_t read_return_address(void);
uint64_t read_general_register(int number);
unsigned read_exception_number(void); /* On M profile. */
void write_result(uint64_t value);

/* A word of the target's size. False if there is no memory there. */
bool read_word(uint64_t address, uint64_t *value);
void write_64_bits(uint64_t address, uint64_t value);

#endif
