/* Internet addresses, with Linux's numbers and layouts. */
#ifndef SEMIHOST_NETINET_IN_H
#define SEMIHOST_NETINET_IN_H

#include <stdint.h>
#include <sys/socket.h>

/* <sys/types.h> has these only under some feature macros. */
#ifndef _IN_ADDR_T_DECLARED
#define _IN_ADDR_T_DECLARED
typedef uint32_t in_addr_t;
#endif
#ifndef _IN_PORT_T_DECLARED
#define _IN_PORT_T_DECLARED
typedef uint16_t in_port_t;
#endif

#define IPPROTO_IP 0
#define IPPROTO_ICMP 1
#define IPPROTO_TCP 6
#define IPPROTO_UDP 17
#define IPPROTO_IPV6 41
#define IPPROTO_ICMPV6 58
#define IPPROTO_RAW 255

#define IP_TOS 1
#define IP_TTL 2
#define IP_MULTICAST_IF 32
#define IP_MULTICAST_TTL 33
#define IP_MULTICAST_LOOP 34
#define IP_ADD_MEMBERSHIP 35
#define IP_DROP_MEMBERSHIP 36

#define IPV6_UNICAST_HOPS 16
#define IPV6_MULTICAST_IF 17
#define IPV6_MULTICAST_HOPS 18
#define IPV6_MULTICAST_LOOP 19
#define IPV6_JOIN_GROUP 20
#define IPV6_LEAVE_GROUP 21
#define IPV6_V6ONLY 26

#define INADDR_ANY ((in_addr_t)0)
#define INADDR_LOOPBACK ((in_addr_t)0x7f000001)
#define INADDR_BROADCAST ((in_addr_t)0xffffffff)
#define INADDR_NONE ((in_addr_t)0xffffffff)
#define IN_MULTICAST(address) ((in_addr_t)(address) >> 28 == 0xe)

#if __SEMIHOST_DECLARE_ALL
#define IPPROTO_HOPOPTS 0
#define IPPROTO_IGMP 2
#define IPPROTO_IPIP 4
#define IPPROTO_ROUTING 43
#define IPPROTO_FRAGMENT 44
#define IPPROTO_GRE 47
#define IPPROTO_ESP 50
#define IPPROTO_AH 51
#define IPPROTO_NONE 59
#define IPPROTO_DSTOPTS 60
#define IPPROTO_SCTP 132
#define IPPROTO_UDPLITE 136

#define SOL_IP 0
#define IP_HDRINCL 3
#define IP_OPTIONS 4
#define IP_MTU_DISCOVER 10
#define IP_MTU 14
#define IP_FREEBIND 15
#define IP_PMTUDISC_DONT 0
#define IP_PMTUDISC_WANT 1
#define IP_PMTUDISC_DO 2
#define IP_PMTUDISC_PROBE 3

#define SOL_IPV6 41
#define IPV6_ADD_MEMBERSHIP 20
#define IPV6_DROP_MEMBERSHIP 21
#define IPV6_MTU_DISCOVER 23
#define IPV6_MTU 24
#define IPV6_DONTFRAG 62
#define IPV6_TCLASS 67
#define IPV6_PMTUDISC_DONT 0
#define IPV6_PMTUDISC_WANT 1
#define IPV6_PMTUDISC_DO 2
#define IPV6_PMTUDISC_PROBE 3

#define INADDR_ALLHOSTS_GROUP ((in_addr_t)0xe0000001)
#define IN_LOOPBACKNET 127
#define IN_CLASSA(address) ((in_addr_t)(address) >> 31 == 0)
#define IN_CLASSB(address) ((in_addr_t)(address) >> 30 == 0x2)
#define IN_CLASSC(address) ((in_addr_t)(address) >> 29 == 0x6)
#define IN_CLASSD(address) IN_MULTICAST(address)
#endif

#define INET_ADDRSTRLEN 16
#define INET6_ADDRSTRLEN 46

struct in_addr {
    in_addr_t s_addr;
};

struct in6_addr {
    union {
        uint8_t __bytes[16];
        uint16_t __halves[8];
        uint32_t __words[4];
    } __parts;
};
#define s6_addr __parts.__bytes
#define s6_addr16 __parts.__halves
#define s6_addr32 __parts.__words

struct sockaddr_in {
    sa_family_t sin_family;
    in_port_t sin_port;
    struct in_addr sin_addr;
    unsigned char sin_zero[8];
};

struct sockaddr_in6 {
    sa_family_t sin6_family;
    in_port_t sin6_port;
    uint32_t sin6_flowinfo;
    struct in6_addr sin6_addr;
    uint32_t sin6_scope_id;
};

struct ip_mreq {
    struct in_addr imr_multiaddr, imr_interface;
};

struct ipv6_mreq {
    struct in6_addr ipv6mr_multiaddr;
    unsigned int ipv6mr_interface;
};

/* clang-format off */
#define IN6ADDR_ANY_INIT {{{0}}}
#define IN6ADDR_LOOPBACK_INIT {{{0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 1}}}
/* clang-format on */

#define __semihost_word(address, index)                                                            \
    ntohl(((const struct in6_addr *)(address))->s6_addr32[index])
#define __semihost_ipv4_prefix(address, third)                                                     \
    (!__semihost_word(address, 0) && !__semihost_word(address, 1) &&                               \
     __semihost_word(address, 2) == (third))
#define __semihost_multicast(address, scope)                                                       \
    ((__semihost_word(address, 0) & 0xff0f0000) == (0xff00u | (scope)) << 16)
#define IN6_IS_ADDR_UNSPECIFIED(a) (__semihost_ipv4_prefix(a, 0) && __semihost_word(a, 3) == 0)
#define IN6_IS_ADDR_LOOPBACK(a) (__semihost_ipv4_prefix(a, 0) && __semihost_word(a, 3) == 1)
#define IN6_IS_ADDR_V4COMPAT(a) (__semihost_ipv4_prefix(a, 0) && __semihost_word(a, 3) > 1)
#define IN6_IS_ADDR_V4MAPPED(a) __semihost_ipv4_prefix(a, 0xffff)
#define IN6_IS_ADDR_LINKLOCAL(a) ((__semihost_word(a, 0) & 0xffc00000) == 0xfe800000)
#define IN6_IS_ADDR_SITELOCAL(a) ((__semihost_word(a, 0) & 0xffc00000) == 0xfec00000)
#define IN6_IS_ADDR_MULTICAST(a) (__semihost_word(a, 0) >> 24 == 0xff)
#define IN6_IS_ADDR_MC_NODELOCAL(a) __semihost_multicast(a, 0x1)
#define IN6_IS_ADDR_MC_LINKLOCAL(a) __semihost_multicast(a, 0x2)
#define IN6_IS_ADDR_MC_SITELOCAL(a) __semihost_multicast(a, 0x5)
#define IN6_IS_ADDR_MC_ORGLOCAL(a) __semihost_multicast(a, 0x8)
#define IN6_IS_ADDR_MC_GLOBAL(a) __semihost_multicast(a, 0xe)
#define IN6_ARE_ADDR_EQUAL(a, b) (__builtin_memcmp(a, b, sizeof(struct in6_addr)) == 0)

__BEGIN_DECLS
extern const struct in6_addr in6addr_any, in6addr_loopback;
uint32_t(htonl)(uint32_t), (ntohl)(uint32_t);
uint16_t(htons)(uint16_t), (ntohs)(uint16_t);
__END_DECLS

/* As macros, they serve in constants and in the lean link. A program may have its own. */
#if !defined(htonl) && __BYTE_ORDER__ == __ORDER_LITTLE_ENDIAN__
#define htonl(value) ((uint32_t)__builtin_bswap32(value))
#define ntohl(value) ((uint32_t)__builtin_bswap32(value))
#define htons(value) ((uint16_t)__builtin_bswap16(value))
#define ntohs(value) ((uint16_t)__builtin_bswap16(value))
#endif

#endif
