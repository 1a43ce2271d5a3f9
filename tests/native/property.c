/* usage: property PROFILE SEED STEPS
 * Makes each of a random sequence of calls through the library in ours/, and natively in native/.
 */
#include <semihost.h>

#include "library.h"
#include "random.h"
#include "scripted_host.h"

enum { SLOTS = 6, NAMES = 4, LARGEST = 300 };

static struct { int ours, native; } slots[SLOTS];
static int step;

struct names {
    char ours[16], native[16];
};

static struct names pick_name(void) {
    struct names names;
    unsigned number = random_below(NAMES);
    sprintf(names.ours, "ours/%u", number);
    sprintf(names.native, "native/%u", number);
    return names;
}

/* What the docs say that this host cannot do. */
static bool is_excused(long result) {
    return result == -1 && ((errno == ENOSYS && (LACKS(REMOVE) || LACKS(RENAME) || LACKS(SYSTEM) ||
                                                 has(FILE_IO | WINDOWS_SHELL))) ||
                            (errno == ENOTSUP && has(PROBE_RS)));
}

static long compare(const char *call, long ours, int our_errno, long native) {
    if (ours == native && (ours >= 0 || our_errno == errno || !HAS_ERRNO))
        return ours;
    fprintf(stderr, "step %d: %s gave %ld (errno %d), not %ld (errno %d)\n", step, call, ours,
            our_errno, native, errno);
    _exit(1);
}

static long ours_result;
static int ours_errno;
#define BOTH(ours, native)                                                                         \
    (ours_result = (ours), ours_errno = errno,                                                     \
     is_excused(ours_result) ? -1 : compare(#native, ours_result, ours_errno, (native)))

static long opened(int *slot, int fd) {
    *slot = fd;
    return fd < 0 ? -1 : 0;
}

static void close_slot(int slot) {
    BOTH(target__close(slots[slot].ours), close(slots[slot].native));
    slots[slot].ours = slots[slot].native = -1;
}

static void open_slot(int slot) {
    struct names name = pick_name();
    int flags = (int)random_below(3);
    static const int extras[] = {O_CREAT, O_CREAT, O_EXCL, O_TRUNC, O_APPEND};
    for (size_t i = 0; i < sizeof extras / sizeof *extras; i++)
        flags |= random_below(3) ? 0 : extras[i];
    if (has(NO_FLEN) && (flags & (O_ACCMODE | O_TRUNC | O_APPEND)) == (O_WRONLY | O_TRUNC))
        return; /* Such a descriptor sees only its own writes there. */
    close_slot(slot);
    BOTH(opened(&slots[slot].ours, target__open(name.ours, flags, 0644)),
         opened(&slots[slot].native, open(name.native, flags, 0644)));
}

static long size_of(int result, const struct stat *status) {
    return result < 0 ? -1 : status->st_size;
}

static void use_name(void) {
    struct names a = pick_name(), b = pick_name();
    struct stat status;
    long length = random_below(LARGEST);
    switch (random_below(5)) {
    case 0:
        BOTH(target__unlink(a.ours), unlink(a.native));
        break;
    case 1:
        BOTH(target_rename(a.ours, b.ours), rename(a.native, b.native));
        break;
    case 2:
        BOTH(target_truncate(a.ours, length), truncate(a.native, length));
        break;
    case 3:
        BOTH(target_access(a.ours, R_OK | W_OK), access(a.native, R_OK | W_OK));
        break;
    default:
        BOTH(size_of(target__stat(a.ours, &status), &status),
             size_of(stat(a.native, &status), &status));
    }
}

static void use_slot(int slot) {
    int ours = slots[slot].ours, native = slots[slot].native, whence = (int)random_below(3);
    size_t size = random_below(LARGEST);
    long offset = (long)random_below(2 * LARGEST) - LARGEST / 10, count = 0;
    char data[LARGEST], other[LARGEST];
    struct stat status;
    for (size_t i = 0; i < size; i++)
        data[i] = (char)random_below(256);
    switch (random_below(12) / 2) {
    case 0:
        BOTH(target__write(ours, data, size), write(native, data, size));
        break;
    case 1:
        BOTH(target_pwrite(ours, data, size, offset), pwrite(native, data, size, offset));
        break;
    case 2:
        count = BOTH(target__read(ours, data, size), read(native, other, size));
        break;
    case 3:
        count = BOTH(target_pread(ours, data, size, offset), pread(native, other, size, offset));
        break;
    case 4:
        BOTH(target__lseek(ours, offset, whence), lseek(native, offset, whence));
        break;
    default:
        if (random_below(4) == 0)
            BOTH(target_ftruncate(ours, offset), ftruncate(native, offset));
        BOTH(size_of(target__fstat(ours, &status), &status),
             size_of(fstat(native, &status), &status));
    }
    CHECK(count <= 0 || memcmp(data, other, count) == 0);
}

static void take_step(void) {
    int slot = (int)random_below(SLOTS), other = (int)random_below(SLOTS);
    unsigned kind = random_below(20);
    /* probe-rs has no way to report a short read of its own making. */
    host.longest_transfer = random_below(3) || has(PROBE_RS) ? 0 : 1 + random_below(LARGEST / 2);
    if (kind < 3) {
        open_slot(slot);
    } else if (kind < 5) {
        use_name();
    } else if (kind < 6 && other != slot) {
        close_slot(slot);
        BOTH(opened(&slots[slot].ours, target_dup(slots[other].ours)),
             opened(&slots[slot].native, dup(slots[other].native)));
    } else {
        use_slot(slot);
    }
}

int main(int argc, char **argv) {
    CHECK(argc == 4 && mkdir("ours", 0777) == 0 && mkdir("native", 0777) == 0);
    choose_profile(argv[1]);
    random_state = atoi(argv[2]);
    memset(slots, -1, sizeof slots);
    for (int steps = atoi(argv[3]); step < steps; step++)
        take_step();
    for (int slot = 0; slot < SLOTS; slot++)
        close_slot(slot);
    CHECK(host.open_handles == 0);
    return system("diff -r ours native >&2") != 0;
}
