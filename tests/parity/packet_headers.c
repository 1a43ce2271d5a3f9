// The structures of <netinet/ip.h>, <netinet/tcp.h> and <netinet/udp.h>, by both sets of names.
#define _GNU_SOURCE
#include <netinet/in.h>
#include <netinet/in_systm.h>
#include <netinet/ip.h>
#include <netinet/tcp.h>
#include <netinet/udp.h>
#include <stdio.h>

#define SHOW(...)                                                                                  \
    do {                                                                                           \
        unsigned long values[] = {__VA_ARGS__};                                                    \
        for (size_t i = 0; i < sizeof values / sizeof *values; i++)                                \
            printf("%lx ", values[i]);                                                             \
        puts("");                                                                                  \
    } while (0)

static union {
    unsigned char bytes[20];
    struct ip ip;
    struct iphdr iphdr;
    struct tcphdr tcp;
    struct udphdr udp;
} packet;

int main(void) {
    for (size_t i = 0; i < sizeof packet.bytes; i++)
        packet.bytes[i] = (unsigned char)(0x45 + 37 * i);
    struct ip a = packet.ip;
    struct iphdr b = packet.iphdr;
    struct tcphdr t = packet.tcp;
    struct udphdr u = packet.udp;
    SHOW(sizeof a, sizeof b, sizeof t, sizeof u, sizeof(n_short), sizeof(n_long), sizeof(n_time));
    SHOW(a.ip_hl, a.ip_v, a.ip_tos, a.ip_len, a.ip_id, a.ip_off, a.ip_ttl, a.ip_p, a.ip_sum,
         a.ip_src.s_addr, a.ip_dst.s_addr);
    SHOW(b.ihl, b.version, b.tos, b.tot_len, b.id, b.frag_off, b.ttl, b.protocol, b.check, b.saddr,
         b.daddr);
    SHOW(t.th_sport, t.th_dport, t.th_seq, t.th_ack, t.th_x2, t.th_off, t.th_flags, t.th_win,
         t.th_sum, t.th_urp);
    SHOW(t.source, t.dest, t.seq, t.ack_seq, t.doff, t.fin, t.syn, t.rst, t.psh, t.ack, t.urg,
         t.window, t.check, t.urg_ptr);
    SHOW(u.uh_sport, u.uh_dport, u.uh_ulen, u.uh_sum, u.source, u.dest, u.len, u.check);
    SHOW(IPTOS_LOWDELAY, IPTOS_TOS(0xff), IPTOS_PREC(0xff), IPTOS_ECN(0xff), IPTOS_DSCP(0xff));
    for (uint32_t address = 0x10000000; address; address += 0x10000000)
        SHOW(IN_CLASSA(address), IN_CLASSB(address), IN_CLASSC(address), IN_CLASSD(address));
}
