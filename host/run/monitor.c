#include "monitor.h"

#include <errno.h>
#include <fcntl.h>
#include <poll.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>
#include <unistd.h>

#include "process.h"

enum { REPLY_PATIENCE_MS = 2000 };

static void send_text(const struct channel *channel, const char *text) {
    /* If QEMU has gone, that is found out by waiting for it. */
    if (channel->fd >= 0 && write(channel->fd, text, strlen(text)) < 0)
        return;
}

static void open_channel(struct channel *channel, const char *id, struct words *command) {
    int ends[2];
    make_socket_pair(ends);
    fcntl(ends[0], F_SETFL, O_NONBLOCK);
    keep_on_exec(ends[1], true);
    *channel = (struct channel){.fd = ends[0], .emulator_end = ends[1]};
    ADD_WORDS(command, "-chardev", text_of("socket,id=%s,fd=%d", id, ends[1]));
}

void open_monitor(struct monitor *monitor, struct words *command) {
    *monitor = (struct monitor){0};
    open_channel(&monitor->stub, "semihost-stub", command);
    open_channel(&monitor->management, "semihost-management", command);
    ADD_WORDS(command, "-S", "-gdb", "chardev:semihost-stub", "-mon",
              "chardev=semihost-management,mode=control");
    send_text(&monitor->management, "{\"execute\":\"qmp_capabilities\"}\n");
}

static bool receive(struct channel *channel) {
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

/* Removes the text up to the next `end` and gives it, on the heap. Null if it is not all here. */
static char *take_until(struct channel *channel, char end) {
    char *stop = memchr(channel->text, end, channel->length);
    if (!stop)
        return NULL;
    char *message = text_of("%.*s", (int)(stop - channel->text), channel->text);
    channel->length -= stop + 1 - channel->text;
    memmove(channel->text, stop + 1, channel->length + 1);
    return message;
}

static char *take_packet(struct monitor *monitor) {
    char *text = take_until(&monitor->stub, '#');
    if (!text)
        return NULL;
    const char *start = strchr(text, '$');
    char *packet = text_of("%s", start ? start + 1 : "");
    free(text);
    monitor->exit_announced |= packet[0] == 'W';
    return packet;
}

static void note_line(struct monitor *monitor, const char *line) {
    monitor->ready |= strstr(line, "\"return\"") != NULL;
    if (!strstr(line, "\"SHUTDOWN\"") || monitor->shutdown_reason[0])
        return;
    const char *reason = strstr(line, "\"reason\"");
    if (!reason || sscanf(reason, "\"reason\" : \"%31[^\"]", monitor->shutdown_reason) != 1)
        strcpy(monitor->shutdown_reason, "unknown");
}

void read_monitor(struct monitor *monitor) {
    while (receive(&monitor->management))
        for (char *line; (line = take_until(&monitor->management, '\n')); free(line))
            note_line(monitor, line);
    while (receive(&monitor->stub))
        for (char *packet; (packet = take_packet(monitor));)
            free(packet);
}

static void send_packet(struct monitor *monitor, const char *request) {
    unsigned sum = 0;
    for (const char *c = request; *c; c++)
        sum += (uint8_t)*c;
    char *packet = text_of("+$%s#%02x", request, sum & 0xff);
    send_text(&monitor->stub, packet);
    free(packet);
}

static char *await_packet(struct monitor *monitor) {
    int64_t deadline = milliseconds() + REPLY_PATIENCE_MS, left;
    char *packet;
    while (!(packet = take_packet(monitor)) && monitor->stub.fd >= 0 &&
           (left = deadline - milliseconds()) > 0) {
        poll(&(struct pollfd){.fd = monitor->stub.fd, .events = POLLIN}, 1, (int)left);
        receive(&monitor->stub);
    }
    return packet;
}

void start_program(struct monitor *monitor) {
    send_packet(monitor, "c");
}

bool stop_program(struct monitor *monitor) {
    send_text(&monitor->stub, "\003");
    char *packet = await_packet(monitor);
    bool stopped = packet && packet[0] == 'T';
    free(packet);
    return stopped;
}

size_t ask_for_bytes(struct monitor *monitor, const char *request, uint8_t *bytes, size_t size) {
    send_packet(monitor, request);
    char *packet = await_packet(monitor);
    size_t count = 0, digits = packet ? strspn(packet, "0123456789abcdef") : 0;
    for (; count < size && 2 * count + 1 < digits; count++)
        bytes[count] =
            (uint8_t)strtoul((char[]){packet[2 * count], packet[2 * count + 1], 0}, NULL, 16);
    free(packet);
    return count;
}
