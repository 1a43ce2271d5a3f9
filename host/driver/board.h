/* Linking for a board: SEMIHOST_MAP and SEMIHOST_STARTUP. */
#ifndef DRIVER_BOARD_H
#define DRIVER_BOARD_H

#include "arguments.h"

/* The flags that link a program for the board. They go before its own files. `startup` lists a
 * vendor's start-up files, and the folders of their headers, with colons between. */
struct words board_flags(const char *map, const char *startup);
/* Puts those flags before a program's link, or marks a compilation as one for a board. */
void aim_at_board(struct arguments *arguments, const struct words *flags);
/* Make and Ninja know nothing of the board's files, so an edit would leave old programs in place.
 * But they do read the list of what an object depends on. This adds the files to that list. */
void add_board_dependencies(const struct arguments *arguments, const struct words *flags);

#endif
