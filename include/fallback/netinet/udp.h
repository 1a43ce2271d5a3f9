/* The header of a UDP datagram, by BSD's names and by Linux's, and UDP's options. */
#ifndef SEMIHOST_NETINET_UDP_H
#define SEMIHOST_NETINET_UDP_H

#include <stdint.h>

struct udphdr {
    __extension__ union {
        struct {
            uint16_t uh_sport, uh_dport, uh_ulen, uh_sum;
        };
        struct {
            uint16_t source, dest, len, check;
        };
    };
};

#define SOL_UDP 17
#define UDP_CORK 1

#endif
