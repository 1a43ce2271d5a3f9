/* Other programs. */
#ifndef COMMON_PROCESS_H
#define COMMON_PROCESS_H

#include <sys/types.h>

#include "support.h"

/* The path of the first of `names` that can be run, or null. */
char *find_program(const char *const *names);

struct ending {
    int status;   /* As wait gives it. */
    bool is_late; /* It has been killed, since the time was up. */
    char *output, *errors;
};
/* `input` is its standard input, or -1 for none. A patience of 0 has no limit. */
struct ending run_to_end(char *const *command, int input, int64_t patience_ms);
/* Why it failed, on one line: in its own words, if it has printed any. */
const char *reason_for(struct ending *ending);
void free_ending(struct ending *ending);
/* What the command prints on standard output; null if it fails. */
char *output_of(char *const *command, int input);

/* Like fork, but on Linux the child is killed when the runner ends, however that comes about. */
pid_t fork_dependent(void);
int wait_for(pid_t child);
/* Both are closed on exec. */
void make_pipe(int ends[2]);
void make_socket_pair(int ends[2]);
void keep_on_exec(int fd, bool keep);

#endif
