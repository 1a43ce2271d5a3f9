/* Descriptors, and the open files that they share. */
#ifndef SEMIHOST_TABLE_H
#define SEMIHOST_TABLE_H

#include <fcntl.h>

#include "syscalls/call.h"

/* The lean link's table never grows, and is as large as rdimon's. */
enum {
    STANDARD_STREAMS = 3,
    FIRST_DESCRIPTORS = LEAN ? 20 : 8,
    DESCRIPTOR_LIMIT = LEAN ? FIRST_DESCRIPTORS : 1024,
};

struct open_file;

/* Reached through pointers so that a program that opens no file links no code for files. The lean
 * link reads, writes and seeks a file just as it does the console, and so needs only the last. */
struct file_operations {
    long (*read)(struct open_file *file, void *data, size_t size);
    long (*write)(struct open_file *file, const void *data, size_t size);
    long (*seek)(struct open_file *file, long offset, int whence);
    int (*release)(struct open_file *file, int fd);
};

struct open_file {
    const struct file_operations *operations; /* Null for the console. */
    uint16_t flags;                           /* As F_GETFL gives them. */
    uint16_t references;
};

struct descriptor_table {
    struct open_file **files;
    int size;
};

extern struct descriptor_table __semihost_descriptors;
extern struct open_file __semihost_console_files[STANDARD_STREAMS];

/* Takes the lock. Null if `fd` is not open. */
struct open_file *__semihost_enter(int fd);
/* Closes a descriptor that is open. */
int __semihost_close(int fd);

/* allocate.c: the lowest free descriptor from `lowest` on, with room made for it in the table. */
int __semihost_free_descriptor(int lowest);
/* Points `fd`, which the table has room for, at `file`. */
int __semihost_install(int fd, struct open_file *file, bool close_on_exec);
/* A flag for each descriptor. */
extern bool *__semihost_closes_on_exec;
/* Whether descriptor 1 has been pointed at something new. This is read after a crash, when a stray
 * write may have changed it, and nearly any stray value would make a plain flag true. So the one
 * value that means true is the variable's own address. */
extern uintptr_t __semihost_stdout_moved;

/* Null if `fd` is not open. */
static inline struct open_file *file_of(int fd) {
    const struct descriptor_table *table = &__semihost_descriptors;
    return (unsigned)fd < (unsigned)table->size ? table->files[fd] : NULL;
}

#if LEAN
#define __semihost_inherit() 0
#define LINK_INHERITED __asm__("")
#else
/* table_inherited.c: puts the descriptors that the program has inherited in the table, once. */
int __semihost_inherit(void);
/* With this, __semihost_enter finds them. It is for the calls that take a descriptor from the
 * program. stdio's own do not, so a program that uses only those is spared the code. */
#define LINK_INHERITED __asm__(".global __semihost_inherit")
#endif

/* file_of, for a number that the program has given. */
static inline struct open_file *find_file(int fd) {
    if (fd >= STANDARD_STREAMS && !file_of(fd))
        (void)__semihost_inherit();
    return file_of(fd);
}

static inline bool is_console(const struct open_file *file) {
    return !file->operations;
}

/* Which of the console's streams it is. */
static inline int stream_of(const struct open_file *file) {
    return (int)(file - __semihost_console_files);
}

static inline bool can_read(const struct open_file *file) {
    return file && (file->flags & O_ACCMODE) != O_WRONLY;
}

static inline bool can_write(const struct open_file *file) {
    return file && (file->flags & O_ACCMODE) != O_RDONLY;
}

#endif
