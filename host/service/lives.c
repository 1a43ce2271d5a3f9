#include "lives.h"

#include <fcntl.h>
#include <sys/stat.h>
#include <unistd.h>

#include "handles.h"
#include "waits.h"

static int first_directory;
static mode_t first_mask;

void prepare_lives(void) {
    first_directory = open(".", O_PATH | O_CLOEXEC);
    first_mask = umask(0);
    umask(first_mask);
}

/* The library numbers its requests from 1, so that tells of a reset in the right order, whoever
 * has made it. After 65,535 the number wraps round to 0. */
void notice_new_life(const struct service_request *request) {
    static uint16_t previous;
    if (request->tag >> 16 != SERVICE_SIGNATURE)
        return;
    uint16_t serial = (uint16_t)request->tag;
    bool is_new = serial == 1 && previous != 0;
    previous = serial;
    if (!is_new)
        return;
    start_handles_afresh();
    stop_attending();
    umask(first_mask);
    if (first_directory >= 0 && fchdir(first_directory) != 0)
        return; /* It can no longer be entered, so the program stays where it is. */
}
