#include "port.h"

#include <errno.h>
#include <netinet/in.h>
#include <netinet/tcp.h>
#include <stdlib.h>
#include <string.h>
#include <sys/socket.h>

#include "host/common/process.h"

int open_port(const char *number) {
    struct sockaddr_in address = {.sin_family = AF_INET,
                                  .sin_port = htons((uint16_t)strtoul(number, NULL, 10)),
                                  .sin_addr.s_addr = htonl(INADDR_LOOPBACK)};
    socklen_t size = sizeof address;
    int fd = socket(AF_INET, SOCK_STREAM, 0), on = 1;
    setsockopt(fd, SOL_SOCKET, SO_REUSEADDR, &on, sizeof on); /* For a run straight after this. */
    setsockopt(fd, IPPROTO_TCP, TCP_NODELAY, &on, sizeof on);
    if (fd < 0 || bind(fd, (struct sockaddr *)&address, size) != 0 || listen(fd, 1) != 0 ||
        getsockname(fd, (struct sockaddr *)&address, &size) != 0)
        fail("cannot wait for GDB on port %s: %s", number, strerror(errno));
    keep_on_exec(fd, false);
    say("waiting for GDB on 127.0.0.1:%d", ntohs(address.sin_port));
    return fd;
}

bool is_from_gdb(int connection) {
    char first;
    return recv(connection, &first, 1, MSG_PEEK) == 1 && first && strchr("+-$\003", first);
}
