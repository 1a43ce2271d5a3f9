// Datagrams, messages of several parts, and a timeout.
// needs: service
#define _GNU_SOURCE
#include <netinet/in.h>
#include <string.h>
#include <sys/time.h>
#include <unistd.h>

#include "put.h"

static int bound(struct sockaddr_in *address) {
    socklen_t size = sizeof *address;
    *address = (struct sockaddr_in){.sin_family = AF_INET, .sin_addr = {htonl(INADDR_LOOPBACK)}};
    int fd = socket(AF_INET, SOCK_DGRAM, 0);
    SHOW(bind(fd, (void *)address, size) + getsockname(fd, (void *)address, &size));
    return fd;
}

static void use_a_pair(void) {
    static char large[5000], copy[sizeof large];
    int ends[2];
    SHOW(socketpair(AF_UNIX, SOCK_DGRAM, 0, ends));
    memset(large, 'x', sizeof large - 1);
    SHOW(send(ends[0], large, sizeof large, 0));
    SHOW(recv(ends[1], copy, sizeof copy, 0));
    SHOW(memcmp(large, copy, sizeof copy) == 0);
    SHOW(send(ends[0], "", 0, 0));
    SHOW(recv(ends[1], copy, sizeof copy, MSG_DONTWAIT));
    struct iovec out[] = {{"one ", 4}, {"", 0}, {"message", 7}};
    SHOW(sendmsg(ends[0], &(struct msghdr){.msg_iov = out, .msg_iovlen = 3}, 0));
    char head[4] = "", tail[8] = "";
    struct msghdr message = {.msg_iov = (struct iovec[]){{head, 3}, {tail, 5}}, .msg_iovlen = 2};
    SHOW(recvmsg(ends[1], &message, MSG_TRUNC));
    printf("[%s] [%s] %d\n", head, tail, message.msg_flags == MSG_TRUNC);
}

int main(void) {
    struct sockaddr_in here, there, from = {0};
    int sender = bound(&here), receiver = bound(&there);
    char text[8] = "";
    socklen_t size = sizeof from;
    SHOW(send(sender, "lost", 4, 0));
    SHOW(sendto(sender, "first", 5, 0, (void *)&there, sizeof there));
    SHOW(sendto(sender, "second", 6, 0, (void *)&there, sizeof there));
    SHOW(recvfrom(receiver, text, 3, 0, (void *)&from, &size));
    SHOW(size + (from.sin_port == here.sin_port));
    SHOW(read(receiver, text, sizeof text));
    puts(text);
    struct timeval patience = {0, 20000}, kept = {0};
    size = sizeof kept;
    SHOW(setsockopt(receiver, SOL_SOCKET, SO_RCVTIMEO, &patience, sizeof patience));
    SHOW(getsockopt(receiver, SOL_SOCKET, SO_RCVTIMEO, &kept, &size) + kept.tv_usec);
    SHOW(recv(receiver, text, sizeof text, 0));
    SHOW(getsockopt(receiver, SOL_SOCKET, 4000, &kept, &size));
    SHOW(listen(receiver, 1));
    use_a_pair();
}
