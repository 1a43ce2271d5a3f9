/* Renode, as a GDB server of the kind that is a command. That command is the runner itself. */
#ifndef RUN_RENODE_H
#define RUN_RENODE_H

#include "host/run/image/image.h"
#include "host/run/options.h"

#define RENODE_SERVER_OPTION "--serve-renode"

/* renode.c: checks what can be checked before Renode starts, and gives the server's text. */
char *renode_server(const char *platform, const struct image *image);
/* The path of Renode's own command. It ends the run if there is none. */
char *require_renode(void);

/* renode_server.c: that command. It speaks GDB's protocol on standard input and output. */
_Noreturn void serve_renode(const char *platform, const char *cpu, const char *program);

#endif
