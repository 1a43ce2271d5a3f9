/* Directory streams. A command lists the directory into a file, which is read an entry at a time,
 * so that a large directory needs no more RAM than a small one. */
#include <dirent.h>
#include <string.h>

#include "protocol/memory.h"
#include "protocol/standard/shell/script.h"
#include "syscalls/file/path.h"

struct __semihost_directory {
    struct host_file listing;
    long offset;
    struct dirent entry;
    char path[];
};

/* An entry is its type as a letter from 'a', its name, and a slash, which no name can hold. */
static const char script[] = ENTER_DIRECTORY
    "{ [ -r . ] || ! echo denied; } && printf e./e../ && for f in .* *; do "
    "if [ \"$f\" = . ] || [ \"$f\" = .. ]; then continue;"
    "elif [ -L \"$f\" ]; then t=k; elif [ -d \"$f\" ]; then t=e; elif [ -f \"$f\" ]; then t=i;"
    "elif [ -p \"$f\" ]; then t=b; elif [ -e \"$f\" ]; then t=a; else continue; fi;"
    "printf %s%s/ $t \"$f\"; done";

static int open_directory(char *path, void *result) {
    int error = __semihost_is_directory(path);
    if (error)
        return error;
    size_t size = strlen(path) + 1;
    DIR *directory = __semihost_allocate(sizeof *directory + size);
    if (!directory)
        return -ENOMEM;
    memcpy(directory->path, path, size);
    error = __semihost_script(script, path, 0, &directory->listing);
    if (error)
        __semihost_release(directory);
    else
        *(DIR **)result = directory;
    return error;
}

OVERRIDABLE DIR *opendir(const char *name) {
    DIR *directory = NULL;
    __semihost_on_path(name, open_directory, &directory);
    return directory;
}

/* 1 for an entry, 0 at the end. */
static long read_entry(DIR *directory) {
    struct dirent *entry = &directory->entry;
    char text[1 + sizeof entry->d_name];
    long count = __semihost_read(&directory->listing, text, sizeof text, directory->offset);
    char *end = count > 0 ? memchr(text, '/', count) : NULL;
    if (!end)
        return count < 0 ? count : -EIO;
    if (end == text)
        return 0;
    *end = 0;
    memcpy(entry->d_name, text + 1, end - text);
    entry->d_type = text[0] - 'a';
    entry->d_ino = (uint16_t)__semihost_hash(entry->d_name);
    directory->offset += end + 1 - text;
    return 1;
}

OVERRIDABLE struct dirent *readdir(DIR *directory) {
    semihost_lock();
    return __semihost_leave(read_entry(directory)) == 1 ? &directory->entry : NULL;
}

OVERRIDABLE void rewinddir(DIR *directory) {
    struct host_file fresh;
    semihost_lock();
    if (__semihost_script(script, directory->path, 0, &fresh) == 0) {
        semihost_sys_close(directory->listing.handle);
        directory->listing = fresh;
    }
    directory->offset = 0;
    semihost_unlock();
}

OVERRIDABLE long telldir(DIR *directory) {
    return directory->offset;
}

OVERRIDABLE void seekdir(DIR *directory, long offset) {
    directory->offset = offset;
}

OVERRIDABLE int closedir(DIR *directory) {
    semihost_sys_close(directory->listing.handle);
    __semihost_release(directory);
    return 0;
}
