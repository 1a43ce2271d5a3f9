/* What goes round standard/, for hosts that depart from the specification.
 *
 * Each known host has a header here, with how it is recognised, the quirks that it has, and the
 * work-rounds that only it needs. Those are inline, so that a program links no more of a host than
 * its calls reach. The other files apply them, and hold the checks for a host that we do not know.
 * To add a host, add its header and a line to identify.c. */
#ifndef SEMIHOST_QUIRKS_H
#define SEMIHOST_QUIRKS_H

#include <stdarg.h>

#include "protocol/standard/clock.h"
#include "protocol/standard/standard.h"

enum quirk {
    /* It ignores the append in modes a and a+. */
    QUIRK_DROPS_APPEND = 1 << 0,
    /* It reads ahead into a buffer, which goes stale. */
    QUIRK_READS_AHEAD = 1 << 1,
    /* It gives the wrong count for a read that meets the end of the file. */
    QUIRK_MISCOUNTS_READS = 1 << 2,
    /* It empties a file that is opened in mode r+. */
    QUIRK_EMPTIES_ON_UPDATE = 1 << 3,
    /* It makes the missing directories above a new file. */
    QUIRK_MAKES_PARENTS = 1 << 4,
    /* It must not be asked why a seek has failed. */
    QUIRK_NO_SEEK_ERROR = 1 << 5,
    /* Its SYS_FLEN measures some other file. */
    QUIRK_FALSE_LENGTHS = 1 << 6,
    /* Not a fault: it has measured a file whose length we know. */
    QUIRK_TRUE_LENGTHS = 1 << 7,
    /* It lacks SYS_REMOVE, SYS_RENAME and SYS_SYSTEM, and prints a complaint if it is asked. */
    QUIRK_ONLY_OPENS = 1 << 8,
    /* Likewise SYS_ELAPSED and SYS_TMPNAM. */
    QUIRK_LACKS_EXTRAS = 1 << 9,
    /* Its SYS_CLOCK all but stands still. */
    QUIRK_IDLE_CLOCK = 1 << 10,
    /* SYS_ISTTY may give any positive number for yes. Elsewhere, all but 0 and 1 are errors. */
    QUIRK_ANY_TRUTH = 1 << 11,
    /* It has no files, input or clocks, but answers as if it had. */
    QUIRK_ONLY_PRINTS = 1 << 12,
};

/* identify.c: the host's quirks. */
unsigned __semihost_quirks(void);

static inline bool has_quirk(enum quirk quirk) {
    return __semihost_quirks() & quirk;
}

/* The __semihost_careful_ functions are described in host.h. */

/* line_length.c: gives the length that the host reports, or a line_state. */
enum line_state {
    LINE_WHOLE = 0,
    LINE_LONGER = -1,  /* It needs more room. */
    LINE_REFUSED = -2, /* It needs more room, or the host has none. */
    LINE_CUT = -3,     /* The host has lost its end. */
};
long __semihost_ask_command_line(char *line, size_t size);

/* command_line.c */
enum line_state __semihost_careful_command_line(char *line, size_t size);
/* The host has given one, in the way that QEMU and our GDB host do. */
extern bool __semihost_line_was_given;

/* console.c: the handle of a standard stream. */
intptr_t __semihost_console(int stream);
extern intptr_t __semihost_consoles_plus_two[3];
/* For a SYS_WRITE that has moved nothing, and has given `left`. */
long __semihost_careful_retry_output(int stream, const void *data, size_t size, size_t left);
/* input.c */
long __semihost_careful_read_input(void *data, size_t size);

/* error.c: why the last operation failed. Only for operations that set the host's errno. */
int __semihost_last_error(void);
/* The same, for a SYS_OPEN in that mode. */
int __semihost_open_error(enum semihost_mode mode);

/* handle.c: takes what SYS_OPEN gave for that mode, be it a handle or a failure. */
int __semihost_adopt(struct host_file *file, intptr_t handle, enum semihost_mode mode);
/* The file opened in one mode, with nothing else done. */
int __semihost_open_mode(struct host_file *file, const char *path, enum semihost_mode mode);
int __semihost_seek(struct host_file *file, long offset);
/* One SYS_READ or SYS_WRITE, at `offset`. It seeks only if the handle is elsewhere. */
long __semihost_transfer(struct host_file *file, uintptr_t operation, const void *data, size_t size,
                         long offset);

/* transfer.c */
long __semihost_careful_read(struct host_file *file, void *data, size_t size, long offset);
long __semihost_careful_write(struct host_file *file, const void *data, size_t size, long *offset);

/* length.c */
long __semihost_careful_length(struct host_file *file);
/* What SYS_FLEN says, unchecked; or NO_LENGTH. */
enum { NO_LENGTH = -EIO };
long __semihost_claimed_length(struct host_file *file);
bool __semihost_trusts_lengths(void);

/* open.c: a handle that can do all that the `flags` of open ask for. O_EXCL is the caller's job. */
int __semihost_open_for(struct host_file *file, char *path, int flags);

/* exists.c. These give 0 for yes, and otherwise the reason why not. */
int __semihost_can_open(const char *path, enum semihost_mode mode);
int __semihost_exists(const char *path);
/* Renames a file to itself, which changes nothing. */
bool __semihost_can_rename(const char *path);

/* names.c. With no `to`, it removes. */
int __semihost_change_name(const char *from, const char *to);

/* writef.c: has the host format and print. -ENOSYS if it is not known to be able to. */
int __semihost_writef(const char *format, va_list *arguments);

/* clock.c */
int64_t __semihost_careful_uptime(void);
/* The same, but in a child of fork it does not count the time before that. */
int64_t __semihost_uptime_of_host(void);
/* wait.c: watches the host's clocks for `duration` nanoseconds. It needs no lock. */
int __semihost_wait(int64_t duration);

#endif
