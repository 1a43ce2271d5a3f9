/* The runner's side of host/plugin/. */
#ifndef RUN_PLUGIN_H
#define RUN_PLUGIN_H

#include "host/run/options.h"
#include "host/run/reports/figures.h"

/* aligned_line.c: the program's command line, on the heap. */
char *command_line_for(const struct options *options, const struct image *image);
/* Adds to QEMU's command line, if the options call for the plugin. If QEMU cannot do all that they
 * ask, --stats goes on with a warning, and the others end the run. */
void add_plugin(struct words *command, const struct options *options, const struct image *image);
/* For a child of fork, whose counts must not go into its parent's file. Gives what
 * plugin_processor_time is going to. */
const _Atomic int64_t *renew_plugin(const struct options *options, const struct image *image);
/* Gives that warning, once it is certain which QEMU is running. */
void warn_of_plugin(void);
/* In the emulator's process, before its environment is made. */
void pass_on_to_plugin(void);
void tell_plugin_of_reset(void);
void read_plugin(struct figures *figures);
/* With --deterministic, where the service finds the program's processor time; otherwise null. */
const _Atomic int64_t *plugin_processor_time(void);

#endif
