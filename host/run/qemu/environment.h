/* The environments of the program and of the emulator. */
#ifndef RUN_ENVIRONMENT_H
#define RUN_ENVIRONMENT_H

#include "host/run/image/image.h"
#include "host/run/options.h"

char **program_environment(const struct options *options);
/* The file from which the program reads it. See protocol/careful/runner.h. */
FILE *write_environment(char **environment, const struct image *image);
char **emulator_environment(const struct options *options, const struct image *image);

#endif
