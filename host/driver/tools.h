/* The driver's other uses. Each has a two-line script in share/semihost, which starts the driver
 * with this option and its own name. */
#ifndef DRIVER_TOOLS_H
#define DRIVER_TOOLS_H

#define TOOL_OPTION "--semihost-tool="

/* Gives the exit status. */
int run_tool(const char *name, const char *const *words);

#endif
