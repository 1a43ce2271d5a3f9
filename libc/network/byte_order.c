/* What <netinet/in.h> declares. */
#include <endian.h>
#include <netinet/in.h>

#include "syscalls/hooks.h"

OVERRIDABLE const struct in6_addr in6addr_any = IN6ADDR_ANY_INIT;
OVERRIDABLE const struct in6_addr in6addr_loopback = IN6ADDR_LOOPBACK_INIT;

OVERRIDABLE uint32_t(htonl)(uint32_t value) {
    return htobe32(value);
}

OVERRIDABLE uint32_t(ntohl)(uint32_t value) {
    return be32toh(value);
}

OVERRIDABLE uint16_t(htons)(uint16_t value) {
    return htobe16(value);
}

OVERRIDABLE uint16_t(ntohs)(uint16_t value) {
    return be16toh(value);
}
