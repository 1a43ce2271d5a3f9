/* From reset to main. An architecture's start.S picks the stack and calls these in order. */
#ifndef SEMIHOST_START_H
#define SEMIHOST_START_H

#include <stddef.h>

/* foreign_stack.c: the top of the stack under a linker script that is not ours. */
char *__semihost_foreign_stack(char *current);
/* start.c */
void __semihost_clear_bss(void);
void __semihost_load_memory(void); /* .data and .bss */
_Noreturn void __semihost_run(void);

/* arguments.c: splits `line` in place, and puts argv after it in the same `size` bytes.
 * The line is aligned for a pointer.
 * Gives argc, or -1 if argv does not fit. */
int __semihost_split(char *line, size_t size, char ***argv);

#endif
