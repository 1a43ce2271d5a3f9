/* What passes between syscalls/ and the host. */
#ifndef SEMIHOST_TYPES_H
#define SEMIHOST_TYPES_H

#include <errno.h>
#include <fcntl.h>
#include <stdbool.h>
#include <stdint.h>
#include <sys/stat.h>

/* 1 when compiling for semihost-lean.specs. See mk/lean.mk. */
#ifndef LEAN
#define LEAN 0
#endif

#include "protocol/lock.h"

#define NANOSECONDS_PER_SECOND 1000000000

/* In place of an offset: there is none on this side, so a transfer goes where the host's is. */
enum { HOST_KEEPS_OFFSET = -1 };

/* Where lseek goes from `base`, which may itself be an error. */
static inline long add_offset(long base, long offset) {
    if (base < 0)
        return base;
    if (__builtin_add_overflow(base, offset, &offset))
        return -EOVERFLOW;
    return offset < 0 ? -EINVAL : offset;
}

/* What quirks/ and careful/ have found out about a file and its handle. */
struct findings {
    long known_length;  /* The end of the file, as last seen. */
    uint32_t name_hash; /* Stands in for the inode number. */
    bool device, directory, read_was_short;
    bool is_short; /* The file is known to be shorter than 4 GiB. */
    bool seeks;    /* It is known to be able to seek. */
    bool readable;
    bool host_appends; /* The host writes at the end, whatever the offset. */
};

/* An open file. The layers above use `seekable`, and no other field. */
struct host_file {
    intptr_t handle; /* From SYS_OPEN. */
    long position;   /* Where that handle stands; -1 if not known. */
    bool seekable;
    bool appends;     /* The program has asked for O_APPEND. */
    uint8_t stream;   /* For a standard stream, its number plus one. */
    bool interactive; /* For host_is_interactive. */
#if !LEAN
    long offset;        /* Of the next read or write, or HOST_KEEPS_OFFSET. */
    union {             /* What one way to the host needs, and the other does not. */
        int16_t number; /* The service's handle. */
        struct findings found;
    };
#endif
};

/* With the flags of open: the name is a directory's, and a file that has none is made in it. */
enum { HOST_O_NAMELESS = 0x800000 };

/* In place of an error from host_open: the program has inherited that descriptor, although it has
 * not used it yet, so it must try another. */
enum { HOST_NUMBER_TAKEN = 250 };

struct host_opening {
    int flags;
    mode_t mode;
    int fd; /* The descriptor that the file will have; -1 until that has been chosen. */
};

/* The file that a call is about: `text`, looked up from the directory `file`, or from the working
 * directory if that is null. With no text, it is `file` itself. */
struct host_name {
    struct host_file *file;
    const char *text;
};

/* A directory that is being read. */
struct host_listing {
    long position; /* Of the next entry. The first is at 0. */
    struct host_file *directory;
    /* careful/ has a command write the entries to a file. */
    struct host_file entries;
    char *path;
};

/* A variable of the environment that the program has named, and so may have changed. */
struct host_variable {
    struct host_variable *next;
    const char *value; /* Null if it is not set. */
    char name[];
};

/* Defined if the program was linked with -u semihost_no_commands. */
extern const char semihost_no_commands __attribute__((weak));

static inline bool commands_allowed(void) {
    return !&semihost_no_commands;
}

/* A file that a program's child opens for itself, before it runs. */
struct host_child_file {
    struct host_file file; /* It stands for that file among the command's `files`. */
    int flags;
    mode_t mode;
    const char *name;
    int own_fd; /* If the program has had to open it instead. */
};

/* A file that is run with no shell. */
struct host_program {
    char *const *arguments;
    bool searches;
    bool takes_scripts; /* The shell runs a file of no known format. */
    const char *path;   /* To search; null for the host's default. */
    int group;          /* As for setpgid, or -1 to leave it. */
    bool resets_ids;
    long blocked_signals, default_signals; /* As a command's `ignored_signals`. */
    struct host_child_file *openings;
    int opening_count;
    enum {
        HOST_RUNS,
        HOST_WAITS,   /* Once it is loaded, it may stand still until it is sent SIGCONT. */
        HOST_REPLACES /* It takes the place of the caller, which is a child of fork. */
    } manner;
};

struct host_command {
    const char *text;                   /* For the shell, or the name of the program. */
    const struct host_program *program; /* Null for the shell. Only the service can run one. */
    struct host_variable *variables;
    char *const *environment; /* The whole of it, if the program holds that; otherwise null. */
    struct host_file **files; /* For each of its descriptors. Null if that one is closed. */
    int descriptors;
    long ignored_signals; /* A bit for each, by Linux's number for it. */
};

/* The events are those of poll. */
struct host_watch {
    struct host_file *file; /* Null for none. */
    short wanted, happened;
};

#endif
