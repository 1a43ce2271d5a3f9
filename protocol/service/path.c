/* The working directory, and absolute paths. */
#include "protocol/memory.h"
#include "protocol/service/ask.h"

enum { USUAL_PATH = 128 };

/* A buffer of PATH_MAX would be too much for a small heap, so a long path is asked for twice. */
static int ask_for_path(enum service_call call, const struct host_name *name, char **path) {
    for (size_t room = USUAL_PATH;;) {
        *path = __semihost_allocate(room);
        long size = *path ? ASK_ABOUT(name, call, .answer = *path, .room = room) : -ENOMEM;
        if (size >= 0 && (size_t)size <= room)
            return 0;
        __semihost_release(*path);
        if (size < 0)
            return (int)size;
        room = size;
    }
}

int __semihost_service_working_directory(char **path) {
    return ask_for_path(SERVICE_GETCWD, &(struct host_name){NULL, NULL}, path);
}

int __semihost_real_path(const struct host_name *name, char **path) {
    return ask_for_path(SERVICE_REALPATH, name, path);
}

int __semihost_service_change_directory(const struct host_name *name) {
    return (int)ASK_ABOUT(name, SERVICE_CHDIR);
}
