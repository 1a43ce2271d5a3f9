/* From the program's name for a file to the host's. No host can change its directory for us, so
 * the working directory is kept here and put in front. */
#ifndef SEMIHOST_PATH_H
#define SEMIHOST_PATH_H

#include "protocol/careful/parts.h"

/* Once the directory has gone, its path may come to mean another, and must not be used. If it was
 * removed, ".." still leads to its parent. If it is lost, it may have been moved anywhere. */
enum directory_state { DIRECTORY_PRESENT, DIRECTORY_REMOVED, DIRECTORY_LOST };

/* A path is the first `length` bytes of `directory` and a slash, if there are any, and then `rest`.
 */
struct path_parts {
    const char *directory;
    size_t length;
    const char *rest;
};

struct working_directory {
    char *path; /* Absolute. Null until the first chdir. */
    enum directory_state state;
    /* Puts the directory in front, or gives false if nothing can be reached from it. chdir sets
     * this, so that no other program has the code. */
    bool (*start_from)(struct path_parts *parts);
};

extern struct working_directory __semihost_working_directory;

/* Puts the host's path for `name` on the heap, with PATH_SLACK. */
int __semihost_resolve(const struct host_name *name, char **path);
/* Runs `action` on that path, and gives its result. */
int __semihost_on_path(const struct host_name *name, int (*action)(char *path, void *context),
                       void *context);
/* To be called after anything that may have moved or removed a directory. */
void __semihost_check_working_directory(enum directory_state if_gone);

#endif
