/* Other programs. */
#ifndef RUN_PROCESS_H
#define RUN_PROCESS_H

#include <sys/types.h>

#include "support.h"

/* The path of the first of `names` that can be run, or null. */
char *find_program(const char *const *names);
/* What the command prints on standard output; null if it fails. */
char *output_of(char *const *command);
/* The same, with that descriptor as its standard input. */
char *output_for_input(char *const *command, int input);
/* Like fork, but on Linux the child is killed when the runner ends, however that comes about. */
pid_t fork_dependent(void);
int wait_for(pid_t child);
/* Both are closed on exec. */
void make_pipe(int ends[2]);
void make_socket_pair(int ends[2]);
void keep_on_exec(int fd, bool keep);

#endif
