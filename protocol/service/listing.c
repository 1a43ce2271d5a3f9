/* The entries of a directory. The service keeps the stream, and a position is an entry's index. */
#include <dirent.h>
#include <string.h>

#include "protocol/service/ask.h"

int __semihost_service_open_listing(struct host_listing *listing, const char *name) {
    /* opendir has opened its name with O_DIRECTORY, but fdopendir may be given any file. */
    if (name)
        return 0;
    struct stat status;
    int error = __semihost_service_file_status(listing->directory, &status);
    return error ? error : S_ISDIR(status.st_mode) ? 0 : -ENOTDIR;
}

int __semihost_service_read_listing(struct host_listing *listing, struct dirent *entry) {
    struct service_entry real;
    int found = (int)ASK(SERVICE_READDIR, .file = listing->directory,
                         .numbers = {listing->position}, .answer = &real, .room = sizeof real);
    if (found != 1)
        return found;
    entry->d_ino = real.inode;
    entry->d_type = real.type;
    memcpy(entry->d_name, real.name, __semihost_strlen(real.name) + 1);
    listing->position++;
    return 1;
}

/* The service reads the directory afresh when it is asked for the first entry. */
void __semihost_service_rewind_listing(struct host_listing *listing) {
    listing->position = 0;
}

/* Its stream ends when the directory is closed. */
void __semihost_service_close_listing(struct host_listing *listing) {
    (void)listing;
}
