#include "monitor.h"

#include <stdio.h>
#include <stdlib.h>
#include <string.h>
#include <unistd.h>

enum { REPLY_PATIENCE_MS = 2000, RESET_PATIENCE_MS = 20000 };

static void send_text(const struct channel *channel, const char *text) {
    /* If QEMU has gone, that is found out by waiting for it. */
    if (channel->fd >= 0 && write(channel->fd, text, strlen(text)) < 0)
        return;
}

static void open_device(struct channel *channel, const char *id, struct words *command) {
    open_channel(channel);
    ADD_WORDS(command, "-chardev", text_of("socket,id=%s,fd=%d", id, channel->other_end));
}

void open_monitor(struct monitor *monitor, struct words *command) {
    *monitor = (struct monitor){0};
    open_device(&monitor->stub, "semihost-stub", command);
    open_device(&monitor->management, "semihost-management", command);
    ADD_WORDS(command, "-S", "-gdb", "chardev:semihost-stub", "-qmp",
              "chardev:semihost-management");
    send_text(&monitor->management, "{\"execute\":\"qmp_capabilities\"}\n");
}

char *take_packet(struct channel *channel) {
    char *text = take_until(channel, '#');
    if (!text)
        return NULL;
    const char *start = strchr(text, '$');
    char *packet = text_of("%s", start ? start + 1 : "");
    free(text);
    return packet;
}

static char *take_reply(struct monitor *monitor) {
    char *packet = take_packet(&monitor->stub);
    monitor->exit_announced |= packet && packet[0] == 'W';
    return packet;
}

static void note_line(struct monitor *monitor, const char *line) {
    if (!monitor->greeting)
        monitor->greeting = text_of("%s", line);
    const char *refusal = strstr(line, "\"desc\"");
    if (refusal && !monitor->refusal[0])
        sscanf(refusal, "\"desc\" : \"%127[^\"]", monitor->refusal);
    if (strstr(line, "\"frontend-open\""))
        monitor->devices = text_of("%s", line);
    monitor->ready |= strstr(line, "\"return\"") != NULL;
    monitor->is_armed |= strstr(line, "\"armed\"") != NULL;
    monitor->was_reset |= strstr(line, "\"RESET\"") != NULL;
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
        for (char *packet; (packet = take_reply(monitor)); free(packet)) {
            if (monitor->divert && monitor->divert(packet))
                continue;
            monitor->paused |= strncmp(packet, "T03", 3) == 0;
            monitor->stopped |= packet[0] == 'T' && !monitor->paused;
        }
}

char *framed(const char *packet) {
    unsigned sum = 0;
    for (const char *c = packet; *c; c++)
        sum += (uint8_t)*c;
    return text_of("$%s#%02x", packet, sum & 0xff);
}

void tell_stub(struct monitor *monitor, const char *request) {
    char *packet = framed(request), *text = text_of("+%s", packet);
    send_text(&monitor->stub, text);
    free(packet);
    free(text);
}

static char *await_packet(struct monitor *monitor) {
    int64_t deadline = milliseconds() + REPLY_PATIENCE_MS;
    char *packet;
    while (!(packet = take_reply(monitor)) && await_channel(&monitor->stub, deadline))
        receive(&monitor->stub);
    return packet;
}

void start_program(struct monitor *monitor) {
    monitor->stopped = false;
    tell_stub(monitor, "c");
}

void interrupt_program(struct monitor *monitor) {
    send_text(&monitor->stub, "\003");
}

bool stop_program(struct monitor *monitor) {
    interrupt_program(monitor);
    char *packet = await_packet(monitor);
    bool stopped = packet && packet[0] == 'T';
    free(packet);
    return stopped;
}

char *ask_for_digits(struct monitor *monitor, const char *request) {
    tell_stub(monitor, request);
    char *packet = await_packet(monitor);
    if (packet)
        packet[strspn(packet, "0123456789abcdef")] = 0;
    return packet;
}

void tell_and_wait(struct monitor *monitor, const char *request) {
    free(ask_for_digits(monitor, request));
}

size_t ask_for_bytes(struct monitor *monitor, const char *request, uint8_t *bytes, size_t size) {
    char *packet = ask_for_digits(monitor, request);
    size_t count = 0, digits = packet ? strlen(packet) : 0;
    for (; count < size && 2 * count + 1 < digits; count++)
        bytes[count] =
            (uint8_t)strtoul((char[]){packet[2 * count], packet[2 * count + 1], 0}, NULL, 16);
    free(packet);
    return count;
}

uint64_t read_register(struct monitor *monitor, const struct image *image, size_t number) {
    size_t word = word_size(image->core);
    uint8_t registers[33 * 8] = {0};
    ask_for_bytes(monitor, "g", registers, sizeof registers);
    return little_endian(registers + number * word, word);
}

bool has_paused_for_reset(struct monitor *monitor) {
    int64_t deadline = milliseconds() + RESET_PATIENCE_MS;
    while (!monitor->shutdown_reason[0] && await_channel(&monitor->management, deadline))
        read_monitor(monitor);
    return strcmp(monitor->shutdown_reason, "guest-reset") == 0;
}

const char *list_devices(struct monitor *monitor) {
    int64_t deadline = milliseconds() + RESET_PATIENCE_MS;
    send_text(&monitor->management, "{\"execute\":\"query-chardev\"}\n");
    while (!monitor->devices && await_channel(&monitor->management, deadline))
        read_monitor(monitor);
    return monitor->devices;
}

/* With -no-reboot, QEMU would take the runner's reset for a shutdown too. */
bool reset_emulator(struct monitor *monitor) {
    int64_t deadline = milliseconds() + RESET_PATIENCE_MS;
    monitor->was_reset = false;
    send_text(&monitor->management,
              "{\"execute\":\"set-action\",\"arguments\":{\"reboot\":\"reset\"}}\n"
              "{\"execute\":\"system_reset\"}\n"
              "{\"execute\":\"set-action\",\"arguments\":{\"reboot\":\"shutdown\"},"
              "\"id\":\"armed\"}\n");
    for (monitor->is_armed = false; !monitor->was_reset || !monitor->is_armed;
         read_monitor(monitor))
        if (monitor->refusal[0] || !await_channel(&monitor->management, deadline))
            return false;
    monitor->paused = false;
    monitor->shutdown_reason[0] = 0;
    return true;
}

void end_emulator(struct monitor *monitor) {
    int64_t deadline = milliseconds() + REPLY_PATIENCE_MS;
    send_text(&monitor->management, "{\"execute\":\"quit\"}\n");
    while (await_channel(&monitor->management, deadline))
        receive(&monitor->management);
}

void put_word(char *digits, size_t index, size_t size, uint64_t value) {
    for (size_t i = 0; i < 2 * size; i++)
        digits[2 * size * index + i] = "0123456789abcdef"[value >> 4 * (i ^ 1) & 15];
}

void tell_and_free(struct monitor *monitor, char *request) {
    tell_and_wait(monitor, request);
    free(request);
}
