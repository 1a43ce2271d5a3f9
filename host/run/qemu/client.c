#include "client.h"

#include <errno.h>
#include <fcntl.h>
#include <stdlib.h>
#include <string.h>
#include <sys/socket.h>
#include <unistd.h>

#include "host/common/process.h"
#include "port.h"

/* The protocol's numbers for signals are GDB's own. */
enum { GDB_SIGINT = 2, GDB_SIGTRAP = 5, GDB_SIGBUS = 10, GDB_SIGSYS = 12 };

static const struct image *image;
static struct monitor *monitor;
static struct watch *watch;
static enum client_state state;
static int listener = -1;
static struct channel channel = {.fd = -1};
static bool is_on_port; /* Or else it is that of --debug, and the run cannot outlive it. */
static bool lacks_watches;
static bool is_running;   /* As GDB sees it. */
static bool wants_stop;   /* The user has pressed Ctrl-C. */
static char *last_stop;   /* QEMU's packet, which names the thread. */
static uint64_t death_pc; /* Where GDB has been shown the death. */
static int64_t held_ms, held_since;

static void send_text(const char *text) {
    for (size_t left = strlen(text); left && channel.fd >= 0;) {
        ssize_t count = write(channel.fd, text, left);
        if (count < 0 && errno != EAGAIN && errno != EINTR)
            return; /* If GDB has gone, the next read finds that out. */
        if (count < 0)
            poll(&(struct pollfd){.fd = channel.fd, .events = POLLOUT}, 1, -1);
        text += count > 0 ? count : 0;
        left -= count > 0 ? count : 0;
    }
}

static void reply(const char *packet) {
    char *text = framed(packet);
    send_text(text);
    free(text);
}

static void set_running(bool running) {
    held_ms = time_held_ms();
    held_since = running ? 0 : milliseconds();
    is_running = running;
    wants_stop = false;
}

/* The service may have inherited the socket, so to close it would not end the connection. */
static void end_connection(enum client_state next) {
    set_running(true);
    state = watch->status == NOT_DEAD ? next : NO_CLIENT;
    monitor->divert = NULL;
    if (channel.fd >= 0) {
        shutdown(channel.fd, SHUT_WR);
        channel.fd = -1;
    }
}

static void announce_stop(int signal) {
    const char *thread = last_stop ? strstr(last_stop, "thread:") : NULL;
    char *packet = text_of("T%02x%.*s", signal, thread ? (int)strcspn(thread, ";") + 1 : 0,
                           thread ? thread : "");
    set_running(false);
    reply(packet);
    free(packet);
}

static bool divert(const char *packet) {
    if (packet[0] == 'T') {
        free(last_stop);
        last_stop = text_of("%s", packet);
    }
    if (packet[0] == 'T' && is_running) {
        if (strncmp(packet, "T03", 3) == 0 || is_watch_stop(watch, monitor, image, packet))
            return false;
        set_running(false);
    }
    /* QEMU announces a reset or a power-off as an exit with 0. */
    if (packet[0] != 'W' || !monitor->shutdown_reason[0])
        reply(packet);
    if (packet[0] == 'W')
        end_connection(NO_CLIENT);
    return true;
}

/* 0 for a death that is by no signal: a sanitizer's report, or a deadlock. */
static int signal_of_death(void) {
    enum { LINUX_SIGBUS = 7, LINUX_SIGSYS = 31 };
    int number = watch->status > 128 ? watch->status - 128 : 0;
    return number == LINUX_SIGBUS ? GDB_SIGBUS : number == LINUX_SIGSYS ? GDB_SIGSYS : number;
}

static uint64_t read_pc(void) {
    return read_register(monitor, image, architecture_of(image->core)->registers.pc);
}

void show_death(struct words *calls) {
    set_running(false);
    find_watched_calls(calls, watch, monitor, image, true);
    /* At a terminal the user has more use for them now than at the end. */
    if (!is_on_port)
        show_calls(calls, image);
    death_pc = read_pc();
    announce_stop(signal_of_death() ? signal_of_death() : GDB_SIGTRAP);
}

static void announce_end(void) {
    char *packet =
        signal_of_death() ? text_of("X%02x", signal_of_death()) : text_of("W%02x", watch->status);
    reply(packet);
    free(packet);
    end_connection(NO_CLIENT);
}

static void renew_watches(void) {
    if (lacks_watches && watch->status == NOT_DEAD)
        set_watches(watch, monitor);
    lacks_watches = false;
}

/* A program that has died runs only for a function that the user calls, which moves the PC. */
static void resume(const char *packet) {
    if (watch->status != NOT_DEAD && read_pc() == death_pc) {
        announce_end();
        return;
    }
    renew_watches();
    set_running(true);
    tell_stub(monitor, packet);
}

bool stops_for_client(void) {
    if (state != CLIENT_ATTACHED || !wants_stop)
        return false;
    announce_stop(GDB_SIGINT);
    return true;
}

static void detach(void) {
    reply("OK");
    renew_watches();
    end_connection(is_on_port ? NO_CLIENT : CLIENT_HAS_QUIT);
    if (is_on_port && watch->status == NOT_DEAD)
        start_program(monitor);
}

static void take_request(const char *packet) {
    const char *action = starts_with(packet, "vCont;") ? packet + strlen("vCont;") : packet;
    send_text("+");
    lacks_watches |= packet[0] == '?';
    if (*action && strchr("cCsS", *action)) {
        resume(packet);
    } else if (packet[0] == 'D') {
        detach();
    } else if (packet[0] == 'k' || starts_with(packet, "vKill")) {
        reply("OK");
        end_connection(CLIENT_HAS_QUIT);
    } else if (starts_with(packet, "qAttached")) {
        reply("0"); /* It was started for GDB, so `quit` is to end it. */
    } else if (packet[0] == 'z' && watch->status != NOT_DEAD) {
        tell_and_wait(monitor, packet);
        reply("OK"); /* QEMU has dropped them all, as the runner's own GDB connected. */
    } else {
        tell_stub(monitor, packet);
    }
}

static void attach(void) {
    fcntl(channel.fd, F_SETFL, O_NONBLOCK);
    keep_on_exec(channel.fd, false);
    state = CLIENT_ATTACHED;
    monitor->divert = divert;
    set_running(false);
}

void attend_client(void) {
    if (state == CLIENT_AWAITED && (channel.fd = accept_gdb(listener)) >= 0) {
        close(listener);
        attach();
    }
    while (state == CLIENT_ATTACHED && receive(&channel)) {
        if (is_running && memchr(channel.text, '\003', channel.length)) {
            channel.length = 0;
            wants_stop = true; /* QEMU ignores it, if it has just stopped for the runner. */
            interrupt_program(monitor);
        }
        for (char *packet; state == CLIENT_ATTACHED && (packet = take_packet(&channel));
             free(packet))
            take_request(packet);
    }
    if (state == CLIENT_ATTACHED && channel.fd < 0)
        end_connection(CLIENT_HAS_QUIT);
}

void open_client(const struct options *options, const struct image *program,
                 struct monitor *emulator, struct watch *watches) {
    image = program;
    monitor = emulator;
    watch = watches;
    lacks_watches = true;
    is_on_port = options->debug_port;
    state = CLIENT_AWAITED;
    if (options->debug_port) {
        listener = open_port(options->debug_port);
    } else {
        channel.fd = options->debug_connection;
        attach();
    }
}

enum client_state client_state(void) {
    return state;
}

struct pollfd client_wants(void) {
    return (struct pollfd){.fd = state == CLIENT_AWAITED ? listener : channel.fd, .events = POLLIN};
}

int64_t time_held_ms(void) {
    return held_ms + (held_since ? milliseconds() - held_since : 0);
}
