/* --debug-port: the socket on which a user's GDB arrives. */
#ifndef RUN_PORT_H
#define RUN_PORT_H

/* Listens on the loopback address, and says so. 0 stands for any free port. */
int open_port(const char *number);
/* Gives the connection, or -1 if no GDB is there yet. */
int accept_gdb(int listener);

#endif
