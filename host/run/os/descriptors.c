#include "descriptors.h"

#include <dirent.h>
#include <errno.h>
#include <fcntl.h>
#include <stdlib.h>
#include <string.h>
#include <unistd.h>

#include "host/common/support.h"
#include "protocol/service/wire.h"

static bool was_closed[3];
static struct inherited inherited;

/* Each is opened the wrong way round, so that using it still fails. */
static void fill_standard_streams(void) {
    for (int fd = STDIN_FILENO; fd <= STDERR_FILENO; fd++) {
        was_closed[fd] = fcntl(fd, F_GETFD) < 0;
        if (was_closed[fd] && open("/dev/null", fd ? O_RDONLY : O_WRONLY) != fd)
            fail("cannot open /dev/null: %s", strerror(errno));
    }
}

void take_descriptors(void) {
    fill_standard_streams();
    DIR *listing = opendir("/dev/fd");
    if (!listing)
        return;
    for (struct dirent *entry; (entry = readdir(listing));) {
        int fd = (int)strtol(entry->d_name, NULL, 10);
        if (fd <= STDERR_FILENO || fd == dirfd(listing))
            continue;
        inherited.numbers = resize(inherited.numbers, (inherited.count + 1) * sizeof fd);
        inherited.numbers[inherited.count++] = fd;
    }
    closedir(listing);
}

void describe_descriptors(struct service_settings *settings) {
    memcpy(settings->closed, was_closed, sizeof was_closed);
    settings->inherited = inherited;
}

void release_descriptors(void) {
    for (size_t i = 0; i < inherited.count; i++)
        if (inherited.numbers[i] != SERVICE_FOLDER_DESCRIPTOR) /* That is the service's by now. */
            close(inherited.numbers[i]);
}

bool can_name_descriptors(void) {
    return access("/dev/fd/0", F_OK) == 0;
}
