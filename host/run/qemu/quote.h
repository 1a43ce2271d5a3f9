/* Words that are to stay text, in a shell's command, QEMU's options or the program's line. */
#ifndef RUN_QUOTE_H
#define RUN_QUOTE_H

/* On the heap, and quoted if a shell needs that. */
char *shell_word(const char *word);
/* `prefix` and then `value`, with its commas doubled as QEMU's options want them. */
char *option_with(const char *prefix, const char *value);
/* The arguments as one line, which the target's start-up code splits again. */
char *join_arguments(char *const *arguments);

#endif
