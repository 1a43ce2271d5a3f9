/* What to build for. It comes from the variables of docs/projects.md, and from these options. They
 * are for a build system, which must not depend on the environment of each run.
 *
 *   --semihost=CPU,NANO,TOOLS   those three, and it sets the other variables aside
 *   --semihost-lean
 *   --semihost-compiler=NAME
 *   --semihost-map=FILE
 *   --semihost-startup=FILES
 *   --semihost-plain            for ELF files, built as bare-metal programs
 *   --semihost-meson            see runnable.c
 *
 * Each may start with --param= in place of --. clang's tools pass over that form when they meet it
 * in compile_commands.json, and refuse the other. */
#ifndef DRIVER_SETTINGS_H
#define DRIVER_SETTINGS_H

#include "arguments.h"

/* A text that has not been given is empty. */
struct settings {
    const char *cpu, *tools, *compiler, *map, *startup;
    bool is_nano, is_lean, is_plain, is_for_meson, is_cxx;
};

struct settings settings_of_environment(void);
void apply_options(struct settings *settings, const struct arguments *arguments);
/* Empty if it is not set. */
const char *variable(const char *name);

#endif
