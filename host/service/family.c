#include "family.h"

#include <fcntl.h>
#include <stdatomic.h>
#include <stdio.h>
#include <sys/mman.h>
#include <unistd.h>

#include "service.h"

static struct {
    struct offspring offspring;
    atomic_flag has_loss;
    atomic_bool is_over;
} * family;
/* Its first bytes are the children's places. After those, there is one for each process id. */
static int roll = -1;
static int own_place = -1;

bool found_family(void) {
    void *memory =
        mmap(NULL, sizeof *family, PROT_READ | PROT_WRITE, MAP_SHARED | MAP_ANONYMOUS, -1, 0);
    family = memory == MAP_FAILED ? NULL : memory;
    roll = memfd_create("family", MFD_CLOEXEC);
    return family && roll >= 0;
}

void note_end_of_run(void) {
    if (family)
        family->is_over = true;
}

bool is_run_over(void) {
    return family && family->is_over;
}

const struct offspring *offspring(void) {
    return family ? &family->offspring : NULL;
}

static bool take(off_t byte) {
    return fcntl(roll, F_SETLK, &(struct flock){.l_type = F_WRLCK, .l_start = byte, .l_len = 1}) ==
           0;
}

/* By another process. */
static bool is_taken(off_t byte) {
    struct flock lock = {.l_type = F_WRLCK, .l_start = byte, .l_len = 1};
    return fcntl(roll, F_GETLK, &lock) == 0 && lock.l_type != F_UNLCK;
}

bool has_room_for_child(void) {
    for (int place = 0; place < MOST_CHILDREN; place++)
        if (place != own_place && !is_taken(place))
            return true;
    return false;
}

bool join_family(bool is_child) {
    for (own_place = is_child ? 0 : -1; is_child && !take(own_place);)
        if (++own_place == MOST_CHILDREN)
            return false;
    family->offspring.count += is_child;
    return take(MOST_CHILDREN + (off_t)getpid());
}

bool is_in_family(pid_t process) {
    return family && process > 0 && is_taken(MOST_CHILDREN + (off_t)process);
}

void note_lost_child(pid_t child, int status, const char *reason) {
    if (atomic_flag_test_and_set(&family->has_loss))
        return;
    family->offspring.status = status;
    snprintf(family->offspring.reason, sizeof family->offspring.reason, "%s", reason);
    family->offspring.lost = child;
}
