/* Two private connections to QEMU, which together show how a run ended. QEMU's status cannot: it is
 * 0 after SIGTERM, a reset or a power-off. The debug stub announces an exit by semihosting, but
 * also a shutdown; the management protocol announces a shutdown, but not every power-off. */
#ifndef RUN_MONITOR_H
#define RUN_MONITOR_H

#include "host/run/image/image.h"
#include "host/run/os/channel.h"

struct monitor {
    struct channel stub, management;
    bool ready;               /* QEMU has started up, and waits to be told to run. */
    bool stopped;             /* The core has stopped by itself. */
    bool paused;              /* In place of shutting down, as -no-shutdown asks. */
    bool was_reset, is_armed; /* The answers that reset_emulator waits for. */
    bool exit_announced;      /* By the stub. */
    char shutdown_reason[32];
    char refusal[128]; /* Why QEMU has refused a command, if it has. */
    char *greeting;    /* Its first line, which names its version. */
    char *devices;     /* The answer that list_devices waits for. */
    /* Unless it is null, this is shown each packet that has not been asked for by a function here.
     * It gives false to leave the packet to the monitor. */
    bool (*divert)(const char *packet);
};

/* Adds the options that connect QEMU to it. */
void open_monitor(struct monitor *monitor, struct words *command);
/* Takes in what has arrived, without waiting. */
void read_monitor(struct monitor *monitor);
void start_program(struct monitor *monitor);
void interrupt_program(struct monitor *monitor);
/* The same, and waits for the stop. False if QEMU does not answer, as when it is waiting in a call
 * to the host. */
bool stop_program(struct monitor *monitor);
/* As GDB's remote protocol frames it. The result is on the heap. */
char *framed(const char *packet);
/* Removes the next whole packet that has arrived, and gives its text on the heap; or null. */
char *take_packet(struct channel *channel);
/* Sends a request whose reply is of no interest. */
void tell_stub(struct monitor *monitor, const char *request);
void tell_and_wait(struct monitor *monitor, const char *request);
/* The same, for a request on the heap. */
void tell_and_free(struct monitor *monitor, char *request);
/* Changes the word of that index and size, in the digits of a request. */
void put_word(char *digits, size_t index, size_t size, uint64_t value);
/* Gives the hexadecimal digits that the reply starts with, on the heap; or null if none comes. */
char *ask_for_digits(struct monitor *monitor, const char *request);
/* The same, decoded. Gives the number of bytes. */
size_t ask_for_bytes(struct monitor *monitor, const char *request, uint8_t *bytes, size_t size);
/* By its number for GDB, up to the PC's. */
uint64_t read_register(struct monitor *monitor, const struct image *image, size_t number);
/* When it has paused: whether that was for a reset. */
bool has_paused_for_reset(struct monitor *monitor);
/* QEMU's character devices, in JSON; or null if it does not answer. */
const char *list_devices(struct monitor *monitor);
/* Resets the machine, and leaves it stopped. False if QEMU refuses, or does not answer. */
bool reset_emulator(struct monitor *monitor);
/* Asks QEMU to end, so that it writes out any files of its own, and waits a little for that. */
void end_emulator(struct monitor *monitor);

#endif
