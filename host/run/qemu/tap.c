#include "tap.h"

#include <fcntl.h>
#include <string.h>
#include <unistd.h>

#include "host/common/process.h"
#include "host/run/os/descriptors.h"

#define ERRORS_PATH "/dev/fd/2"

void open_tap(struct tap *tap) {
    int ends[2];
    make_pipe(ends);
    fcntl(ends[0], F_SETFL, O_NONBLOCK);
    keep_on_exec(ends[1], true);
    *tap = (struct tap){.fd = ends[0], .emulator_end = ends[1]};
}

void tap_emulator(struct tap *tap, const struct relay *errors, struct words *command) {
    /* It may be another user's terminal. */
    if (errors->from < 0 ? access(ERRORS_PATH, W_OK) != 0 : !can_name_descriptors())
        return;
    open_tap(tap);
    ADD_WORDS(command, "-chardev",
              text_of("file,id=semihost-tap,path=" ERRORS_PATH
                      ",append=on,logfile=/dev/fd/%d,logappend=on",
                      tap->emulator_end));
    for (size_t i = 0; i + 1 < command->count; i++)
        if (strcmp(command->items[i], "-semihosting-config") == 0) {
            command->items[i + 1] = text_of("chardev=semihost-tap,%s", command->items[i + 1]);
            break;
        }
}

void read_tap(struct tap *tap) {
    enum { KEPT = sizeof tap->latest / 2 };
    while (tap->fd >= 0) {
        if (tap->length > KEPT) {
            memmove(tap->latest, tap->latest + tap->length - KEPT, KEPT + 1);
            tap->length = KEPT;
        }
        ssize_t count = read(tap->fd, tap->latest + tap->length, KEPT - 1);
        if (count < 0)
            return;
        if (count == 0) {
            close(tap->fd);
            tap->fd = -1;
        }
        tap->length += count;
        tap->latest[tap->length] = 0;
    }
}

const char *crash_report(const struct tap *tap) {
    static const char start[] = "semihost: ";
    for (size_t i = tap->length ? tap->length - 1 : 0; i-- && tap->latest[i] != '\n';)
        if (strncmp(tap->latest + i, start, strlen(start)) == 0)
            return tap->latest + i;
    return NULL;
}
