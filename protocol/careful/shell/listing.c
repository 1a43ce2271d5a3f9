/* The entries of a directory. A command lists them into a file, which is read one at a time. */
#include <dirent.h>
#include <string.h>

#include "protocol/careful/path.h"
#include "protocol/careful/shell/script.h"
#include "protocol/memory.h"

/* An entry is its type as a letter from 'a', its name, and a slash, which no name can hold. */
static const char script[] = ENTER_DIRECTORY
    "{ [ -r . ] || ! echo denied; } && printf e./e../ && for f in .* *; do "
    "if [ \"$f\" = . ] || [ \"$f\" = .. ]; then continue;"
    "elif [ -L \"$f\" ]; then t=k; elif [ -d \"$f\" ]; then t=e; elif [ -f \"$f\" ]; then t=i;"
    "elif [ -p \"$f\" ]; then t=b; elif [ -e \"$f\" ]; then t=a; else continue; fi;"
    "printf %s%s/ $t \"$f\"; done";

static int open_path(char *path, void *context) {
    struct host_listing *listing = context;
    int error = __semihost_is_directory(path);
    if (error)
        return error;
    size_t size = strlen(path) + 1;
    listing->path = __semihost_allocate(size);
    if (!listing->path)
        return -ENOMEM;
    memcpy(listing->path, path, size);
    error = __semihost_script(script, path, 0, &listing->entries);
    if (error)
        __semihost_release(listing->path);
    return error;
}

int __semihost_careful_open_listing(struct host_listing *listing, const char *name) {
    if (!name)
        return -ENOSYS;
    return __semihost_on_path(&(struct host_name){NULL, name}, open_path, listing);
}

int __semihost_careful_read_listing(struct host_listing *listing, struct dirent *entry) {
    char text[1 + sizeof entry->d_name];
    long count = __semihost_careful_read(&listing->entries, text, sizeof text, listing->position);
    char *end = count > 0 ? memchr(text, '/', count) : NULL;
    if (!end)
        return count < 0 ? (int)count : -EIO;
    if (end == text)
        return 0;
    *end = 0;
    memcpy(entry->d_name, text + 1, end - text);
    entry->d_type = text[0] - 'a';
    entry->d_ino = (uint16_t)__semihost_hash(entry->d_name);
    listing->position += end + 1 - text;
    return 1;
}

void __semihost_careful_rewind_listing(struct host_listing *listing) {
    struct host_file fresh;
    if (__semihost_script(script, listing->path, 0, &fresh) == 0) {
        semihost_sys_close(listing->entries.handle);
        listing->entries = fresh;
    }
    listing->position = 0;
}

void __semihost_careful_close_listing(struct host_listing *listing) {
    semihost_sys_close(listing->entries.handle);
    __semihost_release(listing->path);
}
