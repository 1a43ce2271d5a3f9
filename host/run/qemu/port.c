#include "port.h"

#include <errno.h>
#include <netinet/in.h>
#include <netinet/tcp.h>
#include <poll.h>
#include <stdlib.h>
#include <string.h>
#include <sys/socket.h>
#include <unistd.h>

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

static bool is_readable(int fd, int patience_ms) {
    return poll(&(struct pollfd){.fd = fd, .events = POLLIN}, 1, patience_ms) > 0;
}

/* An IDE may connect only to see whether the port is open. And a web page can have a browser send a
 * request to any port, with commands in its body. GDB speaks at once, and with one of these bytes.
 */
int accept_gdb(int listener) {
    enum { PATIENCE_MS = 1000 };
    int fd = is_readable(listener, 0) ? accept(listener, NULL, NULL) : -1;
    char first;
    if (fd < 0 || (is_readable(fd, PATIENCE_MS) && recv(fd, &first, 1, MSG_PEEK) == 1 && first &&
                   strchr("+-$\003", first)))
        return fd;
    close(fd);
    return -1;
}
