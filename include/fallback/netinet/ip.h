/* The header of an IPv4 packet, by BSD's names and by Linux's, and the values of IP_TOS. */
#ifndef SEMIHOST_NETINET_IP_H
#define SEMIHOST_NETINET_IP_H

#include <netinet/in.h>

struct ip {
    unsigned int ip_hl : 4, ip_v : 4;
    uint8_t ip_tos;
    uint16_t ip_len, ip_id, ip_off;
    uint8_t ip_ttl, ip_p;
    uint16_t ip_sum;
    struct in_addr ip_src, ip_dst;
};

struct iphdr {
    unsigned int ihl : 4, version : 4;
    uint8_t tos;
    uint16_t tot_len, id, frag_off;
    uint8_t ttl, protocol;
    uint16_t check;
    uint32_t saddr, daddr;
};

#define IPVERSION 4
#define IPDEFTTL 64
#define MAXTTL 255
#define IP_MSS 576
#define IP_MAXPACKET 65535

#define IP_RF 0x8000
#define IP_DF 0x4000
#define IP_MF 0x2000
#define IP_OFFMASK 0x1fff

#define IPTOS_MINCOST 0x2
#define IPTOS_LOWCOST 0x2
#define IPTOS_RELIABILITY 0x4
#define IPTOS_THROUGHPUT 0x8
#define IPTOS_LOWDELAY 0x10
#define IPTOS_TOS_MASK 0x1e
#define IPTOS_PREC_MASK 0xe0
#define IPTOS_TOS(byte) ((byte)&IPTOS_TOS_MASK)
#define IPTOS_PREC(byte) ((byte)&IPTOS_PREC_MASK)

#define IPTOS_ECN_NOT_ECT 0
#define IPTOS_ECN_ECT1 0x1
#define IPTOS_ECN_ECT0 0x2
#define IPTOS_ECN_CE 0x3
#define IPTOS_ECN_MASK 0x3
#define IPTOS_DSCP_EF 0xb8
#define IPTOS_DSCP_MASK 0xfc
#define IPTOS_ECN(byte) ((byte)&IPTOS_ECN_MASK)
#define IPTOS_DSCP(byte) ((byte)&IPTOS_DSCP_MASK)

#endif
