/* The files that a user names for a run's results. */
#ifndef RUN_OUTPUTS_H
#define RUN_OUTPUTS_H

#include <stdbool.h>
#include <stdint.h>
#include <sys/stat.h>

/* A device such as /dev/null is no file: it keeps neither a position nor an order. */
bool is_same_file(const struct stat *one, const struct stat *other);

/* Empties the file, and gives a descriptor that is closed on exec. It fails the run if the file is
 * a program, or another option's, or a named pipe that gets no reader in time. A patience of 0
 * has no limit. */
int open_output(const char *path, const char *option, int64_t patience_ms);

#endif
