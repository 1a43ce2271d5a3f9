/* The files that a user names for a run's results. */
#ifndef RUN_OUTPUTS_H
#define RUN_OUTPUTS_H

#include <stdbool.h>
#include <sys/stat.h>

bool is_same_file(const struct stat *one, const struct stat *other);

/* With its name left out, `--stats a.elf b.elf` would empty a program. So this fails the run if the
 * file is an executable or a script. `content` is what would have been written. */
void refuse_program(const char *path, const char *content);

#endif
