/* The part of host.h that is about sockets. Under any host but the service, each gives -ENOSYS.
 * The arguments are those of the POSIX calls. A new socket's `host_file` is all zeros. */
#ifndef SEMIHOST_NETWORK_H
#define SEMIHOST_NETWORK_H

#include <netdb.h>

#include "protocol/types.h"

/* sockets.c */
int __semihost_open_socket(struct host_file *file, int domain, int type, int protocol);
int __semihost_open_socket_pair(struct host_file *first, struct host_file *second, int domain,
                                int type, int protocol);
int __semihost_bind(struct host_file *file, const void *address, size_t size);
int __semihost_connect(struct host_file *file, const void *address, size_t size);
int __semihost_listen(struct host_file *file, int backlog);
int __semihost_accept(struct host_file *file, struct host_file *accepted, int flags);
int __semihost_shut_down(struct host_file *file, int how);

enum host_end {
    HOST_OWN_END,
    HOST_OTHER_END,
    HOST_SENDER, /* Of what has just been accepted or received. */
};
/* Gives the address's whole size. */
int __semihost_address(struct host_file *file, enum host_end end, void *address, size_t room);

long __semihost_send(struct host_file *file, const void *data, size_t size, int flags,
                     const void *address, size_t address_size);
long __semihost_receive(struct host_file *file, void *data, size_t size, int flags);
/* The msg_flags of what has just been received. */
int __semihost_received_flags(void);
/* Gives the value's size. */
int __semihost_get_option(struct host_file *file, int level, int option, void *value, size_t room);
int __semihost_set_option(struct host_file *file, int level, int option, const void *value,
                          size_t size);

/* resolver.c. A positive result is minus an EAI_ error.
 * Each entry of the list is one block, for __semihost_release. Some may be there after a failure.
 */
int __semihost_find_addresses(const char *node, const char *port, const struct addrinfo *hints,
                              struct addrinfo **list);
int __semihost_find_names(const void *address, size_t size, char *node, size_t node_room,
                          char *port, size_t port_room, int flags);

#endif
