/* A network interface of the host's, or one of its addresses. */
#ifndef SEMIHOST_PROTOCOL_INTERFACE_H
#define SEMIHOST_PROTOCOL_INTERFACE_H

#include <stdbool.h>
#include <stddef.h>
#include <stdint.h>

/* This is also the answer to SERVICE_INTERFACES, so its layout never changes. */
struct interface {
    uint32_t index, flags; /* An interface has only the first, and an address the second. */
    char name[16];
    /* Its own, the mask, and that for broadcasts or of the other end. All zeros for none. */
    uint32_t addresses[3][7];
};

/* protocol/service/interfaces.c. Gives their number, or -ENOSYS under any host but the service.
 * `block` is for __semihost_release. It has `extra` bytes for each and for one more, and then the
 * list. */
int __semihost_list_interfaces(bool wants_addresses, size_t extra, void **block,
                               struct interface **list);

#endif
