/* An open file other than a standard stream, and how a call finds the file that it is about. */
#ifndef SEMIHOST_FILE_H
#define SEMIHOST_FILE_H

#include "syscalls/descriptor/table.h"

struct named_file {
    struct open_file open;
    struct host_file host;
};

/* file.c: one that is ready for the host to fill in, or null if there is no room. It is in use
 * until it has been installed and closed, or is given to the second function. */
struct named_file *__semihost_new_file(int flags);
void __semihost_discard_file(struct named_file *file);

static inline struct named_file *as_named(struct open_file *file) {
    return (struct named_file *)file;
}

/* For a hook that stdio calls. */
static inline struct host_file *host_file_for_hook(struct open_file *file) {
    return is_console(file) ? __semihost_stream_file(stream_of(file)) : &as_named(file)->host;
}

static inline struct host_file *host_file_of(struct open_file *file) {
    LINK_INHERITED;
    return host_file_for_hook(file);
}

static inline bool takes_mode(int open_flags) {
    return open_flags & (O_CREAT | HOST_O_NAMELESS);
}

/* Gives 0 if `text` can be a file's name. */
static inline int check_name(const char *text) {
    return !text ? -EFAULT : *text ? 0 : -ENOENT;
}

/* name.c. These three take the lock, even if they fail.
 * Fills in `name` as the *at calls read their arguments, and checks their flags. */
int __semihost_enter_name(struct host_name *name, int directory, const char *text, int flags,
                          int allowed_flags);
int __semihost_enter_names(struct host_name *from, int from_directory, const char *from_text,
                           struct host_name *to, int to_directory, const char *to_text);
/* Fills it in for the file that `fd` is open on. */
int __semihost_enter_file(struct host_name *name, int fd);

/* The rest need the lock. */

/* open.c: chooses the descriptor, and gives it. */
int __semihost_open_name(const struct host_name *name, struct host_opening *opening);
/* pread.c */
bool __semihost_can_seek(struct open_file *file);
/* descriptor/dup.c: the lowest number from `lowest` on that is neither open nor inherited. */
int __semihost_new_number(int lowest);
/* Points `copy` at `file`, and gives it. */
int __semihost_duplicate(struct open_file *file, int copy, bool close_on_exec);
/* descriptor/pipe.c: as pipe2. */
int __semihost_pipe(int ends[2], int flags);
/* descriptor/inherit.c: fills in `files`, which the caller frees, and `descriptors`. */
int __semihost_list_inherited(struct host_command *command);
/* descriptor/table_of_child.c. The first is for a parent before a fork, and the second for the
 * child after it. */
int __semihost_share_files(void);
void __semihost_own_streams(void);

#endif
