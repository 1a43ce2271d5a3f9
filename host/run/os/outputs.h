/* The files that a user names for a run's results. */
#ifndef RUN_OUTPUTS_H
#define RUN_OUTPUTS_H

#include <stdbool.h>
#include <sys/stat.h>

bool is_same_file(const struct stat *one, const struct stat *other);

/* Empties the file, and gives a descriptor that is closed on exec. It fails the run if the file is
 * a program, or another option's. */
int open_output(const char *path, const char *option);

#endif
