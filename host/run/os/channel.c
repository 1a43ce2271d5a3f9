#include "channel.h"

#include <errno.h>
#include <fcntl.h>
#include <poll.h>
#include <string.h>
#include <unistd.h>

#include "host/common/process.h"

void open_channel(struct channel *channel) {
    int ends[2];
    make_socket_pair(ends);
    fcntl(ends[0], F_SETFL, O_NONBLOCK);
    keep_on_exec(ends[1], true);
    *channel = (struct channel){.fd = ends[0], .other_end = ends[1]};
}

bool receive(struct channel *channel) {
    if (channel->fd < 0)
        return false;
    if (channel->length == sizeof channel->text - 1) /* No message that matters is this long. */
        channel->length = 0;
    ssize_t count = read(channel->fd, channel->text + channel->length,
                         sizeof channel->text - 1 - channel->length);
    if (count == 0 || (count < 0 && errno != EAGAIN && errno != EINTR)) {
        close(channel->fd);
        channel->fd = -1;
    }
    channel->length += count > 0 ? count : 0;
    channel->text[channel->length] = 0;
    return count > 0;
}

bool await_channel(const struct channel *channel, int64_t deadline_ms) {
    int64_t left = deadline_ms - milliseconds();
    if (channel->fd < 0 || left <= 0)
        return false;
    poll(&(struct pollfd){.fd = channel->fd, .events = POLLIN}, 1, (int)left);
    return true;
}

char *take_until(struct channel *channel, char end) {
    char *stop = memchr(channel->text, end, channel->length);
    if (!stop)
        return NULL;
    char *message = text_of("%.*s", (int)(stop - channel->text), channel->text);
    channel->length -= stop + 1 - channel->text;
    memmove(channel->text, stop + 1, channel->length + 1);
    return message;
}
