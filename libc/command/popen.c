/* popen and pclose, which newlib leaves out on bare metal. */
#include <stdio.h>
#include <string.h>

#include "libc/command/command.h"
#include "protocol/memory.h"
#include "syscalls/file/file.h"

static struct opened {
    struct opened *next;
    FILE *stream;
    struct open_file *file;
    int fd, process;
} * all_opened;

/* Starts the command with `end` as its descriptor `fd`. */
static int start(const char *text, int end, int fd) {
    struct host_command command;
    int error = __semihost_prepare_command(&command, text);
    if (error)
        return error;
    /* If it held the pipes of earlier commands, those would never see the end of their input. */
    for (const struct opened *earlier = all_opened; earlier; earlier = earlier->next)
        if (file_of(earlier->fd) == earlier->file) /* It may have been ended by fclose. */
            command.files[earlier->fd] = NULL;
    command.files[fd] = host_file_of(file_of(end));
    int process = __semihost_start_command(&command);
    __semihost_release(command.files);
    return process;
}

/* The stream is made first, so that no command runs for a popen that fails. */
static int open_command(struct opened *opened, const char *text, bool writing, bool close_on_exec) {
    int ends[2], error = __semihost_pipe(ends, O_CLOEXEC);
    if (error)
        return error;
    opened->fd = ends[writing];
    opened->file = file_of(opened->fd);
    opened->stream = fdopen(opened->fd, writing ? "w" : "r");
    opened->process = opened->stream ? start(text, ends[!writing], !writing) : -ENOMEM;
    __semihost_close(ends[!writing]);
    if (opened->process >= 0) {
        __semihost_closes_on_exec[opened->fd] = close_on_exec;
        return 0;
    }
    if (opened->stream)
        fclose(opened->stream);
    else
        __semihost_close(opened->fd);
    return opened->process;
}

OVERRIDABLE FILE *popen(const char *command, const char *mode) {
    bool writing = strchr(mode, 'w'), reading = strchr(mode, 'r');
    if (!command || reading == writing || mode[strspn(mode, "rwe")]) {
        errno = EINVAL;
        return NULL;
    }
    __semihost_lock();
    struct opened *opened = __semihost_allocate(sizeof *opened);
    int error = !commands_allowed() ? -ENOSYS
                : !opened           ? -ENOMEM
                                    : open_command(opened, command, writing, strchr(mode, 'e'));
    if (error) {
        __semihost_release(opened);
    } else {
        opened->next = all_opened;
        all_opened = opened;
    }
    return __semihost_leave(error) == 0 ? opened->stream : NULL;
}

OVERRIDABLE int pclose(FILE *stream) {
    __semihost_lock();
    struct opened **link = &all_opened;
    while (*link && (*link)->stream != stream)
        link = &(*link)->next;
    struct opened *opened = *link;
    if (!opened)
        return (int)__semihost_leave(-ECHILD);
    *link = opened->next;
    __semihost_unlock();

    int error = fclose(stream) ? -errno : 0;
    __semihost_lock();
    int status = __semihost_status_for_program(__semihost_wait_command(opened->process));
    __semihost_release(opened);
    /* A command that has succeeded does not make up for output that never reached it. */
    return (int)__semihost_leave(status ? status : error);
}
