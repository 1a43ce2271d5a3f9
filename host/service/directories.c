/* The working directory, and the entries of any other. */
#include <stdlib.h>
#include <string.h>
#include <unistd.h>

#include "handlers.h"
#include "handles.h"
#include "identity.h"

enum { GROWTH = 1024 };

int64_t serve_chdir(struct call *call) {
    return call->name ? chdir(call->name) : fchdir(call->fd);
}

int64_t serve_getcwd(struct call *call) {
    return answer_with_path(call, getcwd(NULL, 0));
}

/* Linux's positions in a directory take 64 bits, and the target's telldir may have 32. So the
 * program counts entries, and the real position of each is kept here. */
static int note_place(struct listing *listing) {
    if (listing->next < listing->reached)
        return 0;
    if (listing->reached % GROWTH == 0) {
        long *longer = reallocarray(listing->places, listing->reached + GROWTH, sizeof *longer);
        if (!longer)
            return -1;
        listing->places = longer;
    }
    listing->places[listing->reached++] = telldir(listing->stream);
    return 0;
}

static int go_to(struct listing *listing, int64_t index) {
    if (index == 0) {
        rewinddir(listing->stream);
        listing->reached = listing->next = 0;
        return note_place(listing);
    }
    if (index < 0 || (uint64_t)index >= listing->reached)
        return refuse(EINVAL);
    if ((size_t)index != listing->next)
        seekdir(listing->stream, listing->places[index]);
    listing->next = index;
    return 0;
}

int64_t serve_readdir(struct call *call) {
    struct listing *listing = listing_of(call->fd);
    struct stat directory;
    if (!listing->stream)
        listing->stream = fdopendir(call->fd);
    if (!listing->stream || fstat(call->fd, &directory) != 0 ||
        go_to(listing, call->request.numbers[0]) != 0)
        return -1;
    errno = 0;
    const struct dirent *real = readdir(listing->stream);
    if (!real)
        return errno ? -1 : 0;
    listing->next++;
    size_t size = strlen(real->d_name) + 1;
    if (size > NAME_MAX + 1)
        return refuse(EOVERFLOW);
    struct service_entry entry = {identify_entry(directory.st_dev, real->d_ino), real->d_type, ""};
    memcpy(entry.name, real->d_name, size);
    if (note_place(listing) != 0 ||
        answer_with(call, &entry, offsetof(struct service_entry, name) + size) != 0)
        return -1;
    return 1;
}
