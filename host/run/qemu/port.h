/* --debug-port: the socket on which a user's GDB arrives. */
#ifndef RUN_PORT_H
#define RUN_PORT_H

#include <stdbool.h>

/* Listens on the loopback address, and says so. 0 stands for any free port. */
int open_port(const char *number);
/* Whether what has come first on a connection could be GDB's. Whoever connects can run commands,
 * and a web page can have a browser send a request to any port. */
bool is_from_gdb(int connection);

#endif
