// Stream sockets of each family, on the loopback address.
// needs: service
#define _GNU_SOURCE
#include <arpa/inet.h>
#include <fcntl.h>
#include <netinet/tcp.h>
#include <poll.h>
#include <signal.h>
#include <string.h>
#include <sys/ioctl.h>
#include <sys/select.h>
#include <sys/stat.h>
#include <sys/un.h>
#include <unistd.h>

#include "put.h"

static int option_of(int fd, int level, int option) {
    int value = -1;
    socklen_t size = sizeof value;
    return getsockopt(fd, level, option, &value, &size) == 0 && size == sizeof value ? value : -1;
}

static volatile sig_atomic_t broken_pipes;

static void note_signal(int number) {
    broken_pipes += number == SIGPIPE;
}

static void exchange(int client, int served) {
    char text[16] = "";
    fd_set readable;
    SHOW(recv(served, text, sizeof text, MSG_DONTWAIT));
    SHOW(send(client, "hello", 5, 0));
    FD_ZERO(&readable);
    FD_SET(served, &readable);
    SHOW(select(served + 1, &readable, NULL, NULL, NULL));
    SHOW(recv(served, text, 2, MSG_PEEK));
    SHOW(read(served, text, sizeof text));
    puts(text);
    FILE *stream = fdopen(dup(served), "w");
    fputs("through stdio", stream);
    SHOW(fclose(stream));
    SHOW(recv(client, text, 13, MSG_WAITALL));
    puts(text);
    SHOW(shutdown(client, SHUT_WR));
    SHOW(read(served, text, sizeof text));
    SHOW(send(client, "x", 1, MSG_NOSIGNAL));
    SHOW(broken_pipes);
    SHOW(send(client, "x", 1, 0));
    SHOW(broken_pipes);
}

static void try_family(struct sockaddr *address, socklen_t size) {
    int server = socket(address->sa_family, SOCK_STREAM, 0);
    int client = socket(address->sa_family, SOCK_STREAM | SOCK_CLOEXEC, 0);
    if (bind(server, address, size) != 0) { /* A machine may have no IPv6. */
        puts("no such address");
        return;
    }
    SHOW(getsockname(server, address, &size) + size);
    SHOW(bind(client, address, size));
    SHOW(getpeername(client, address, &(socklen_t){0}));
    SHOW(listen(server, 1) + option_of(server, SOL_SOCKET, SO_ACCEPTCONN));
    SHOW(connect(client, address, size));
    SHOW(connect(client, address, size));
    SHOW(poll(&(struct pollfd){server, POLLIN, 0}, 1, -1));
    struct sockaddr_storage seen = {0}, own = {0};
    socklen_t seen_size = sizeof seen, own_size = sizeof own;
    int served = accept(server, (struct sockaddr *)&seen, &seen_size);
    SHOW(getsockname(client, (struct sockaddr *)&own, &own_size));
    SHOW(own_size == seen_size && memcmp(&own, &seen, own_size) == 0);
    SHOW(fcntl(client, F_GETFD) * 10 + fcntl(served, F_GETFD));
    SHOW(setsockopt(client, IPPROTO_TCP, TCP_NODELAY, &(int){1}, sizeof(int)));
    exchange(client, served);
    SHOW(ioctl(server, FIONBIO, &(int){1}) + accept(server, NULL, NULL));
    SHOW(close(served) + close(client) + close(server));
}

/* The port is bound, so no other process can be listening on it. */
static void connect_without_waiting(struct sockaddr_in address) {
    socklen_t size = sizeof address;
    int deaf = socket(AF_INET, SOCK_STREAM, 0),
        fd = socket(AF_INET, SOCK_STREAM | SOCK_NONBLOCK, 0);
    SHOW(bind(deaf, (void *)&address, size) + getsockname(deaf, (void *)&address, &size));
    SHOW(connect(fd, (void *)&address, size));
    SHOW(poll(&(struct pollfd){fd, POLLOUT, 0}, 1, -1));
    SHOW(option_of(fd, SOL_SOCKET, SO_ERROR) == ECONNREFUSED);
    SHOW(fcntl(fd, F_GETFL) == (O_RDWR | O_NONBLOCK));
}

int main(void) {
    signal(SIGPIPE, note_signal);
    struct sockaddr_in four = {.sin_family = AF_INET, .sin_addr = {htonl(INADDR_LOOPBACK)}};
    struct sockaddr_in6 six = {.sin6_family = AF_INET6, .sin6_addr = in6addr_loopback};
    struct sockaddr_un local = {AF_UNIX, "socket"};
    connect_without_waiting(four);
    try_family((struct sockaddr *)&local, sizeof local);
    try_family((struct sockaddr *)&four, sizeof four);
    try_family((struct sockaddr *)&six, sizeof six);
    struct stat status;
    SHOW(stat("socket", &status) + S_ISSOCK(status.st_mode));
    SHOW(listen(1, 1));
    SHOW(listen(77, 1));
    SHOW(socket(12345, SOCK_STREAM, 0));
}
