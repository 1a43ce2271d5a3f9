/* What passes between a program and the service of semihost-run, which makes the real call for it.
 * host/service/ uses this file too. docs/service.md describes the exchange.
 *
 * Images and runners of different releases must work together. So a number or a layout here never
 * changes, and a new call goes at the end of the list: an older runner answers it with ENOSYS. */
#ifndef SEMIHOST_WIRE_H
#define SEMIHOST_WIRE_H

#include <stdint.h>

/* Under another host, an inherited descriptor may be any file, and it would do harm to read or
 * write that. So the emulator inherits a directory instead, the one in /proc that lists the
 * service's descriptors. Anywhere else, a name below it just fails to open. */
#define SERVICE_FOLDER_DESCRIPTOR 99
#define SERVICE_REQUESTS 98
#define SERVICE_REPLIES 97
#define SERVICE_PAYLOAD 96
#define SERVICE_ENVIRONMENT 95 /* The file of protocol/careful/runner.h. */

#define SERVICE_TEXT_OF(number) #number
#define SERVICE_TEXT(number) SERVICE_TEXT_OF(number)
#define SERVICE_FOLDER "/dev/fd/" SERVICE_TEXT(SERVICE_FOLDER_DESCRIPTOR) "/"
#define SERVICE_PATH(descriptor) SERVICE_FOLDER SERVICE_TEXT(descriptor)

/* Results that are negated as an errno value is, but are none. */
enum service_event {
    SERVICE_NUMBER_TAKEN = 250, /* Nothing was opened: the caller has passed that descriptor on. */
    SERVICE_PAST_LIMIT,         /* EFBIG, with SIGXFSZ. */
    /* After SERVICE_ATTEND: nothing was done, since the call would have had to wait. It is to be
     * made again after SERVICE_AWAIT. If it may wait only so many milliseconds, they are added to
     * this. */
    SERVICE_WOULD_WAIT = 256,
};

/* After SERVICE_ATTEND, this is added to the count of a transfer that would have gone on. */
enum { SERVICE_UNFINISHED = 1 << 30 };

enum {
    SERVICE_SIGNATURE = 0x5e31, /* The upper half of a tag. */
    SERVICE_NO_HANDLE = -1,     /* With a name, the working directory. Handles 0 to 2 are open. */
    SERVICE_OWN_OFFSET = -1,    /* A transfer goes where the service's descriptor stands. */
    SERVICE_MOST_BYTES = 128 << 20, /* Of a payload or an answer. */
    SERVICE_MOST_DESCRIPTORS = 1024,
};

/* The calls. A name ends in a zero byte, and is looked up from `handle`. A call that takes one is
 * about `handle` itself if the payload is empty. */
enum service_call {
    /* clang-format off */
    /*                             numbers                   payload             answer */
    SERVICE_OPEN = 1,           /* flags, mode, descriptor   name                service_file */
    SERVICE_CLOSE,              /* last?, descriptor */
    SERVICE_READ,               /* offset, second try?                           data */
    SERVICE_WRITE,              /* offset                    data */
    SERVICE_LSEEK,              /* offset, whence */
    SERVICE_GET_FLAGS,
    SERVICE_SET_FLAGS,          /* flags */
    SERVICE_FSYNC,
    SERVICE_ISATTY,
    SERVICE_DESCRIPTOR,         /* descriptor */
    SERVICE_PIPE,               /* flags                                         2 int32_t */
    SERVICE_POLL,               /* seconds or -1, ns         service_watch...    the same */
    SERVICE_LOCK_RANGE,         /* command                   service_lock        the same */
    SERVICE_FLOCK,              /* operation */
    SERVICE_STAT,               /* flags                     name                service_status */
    SERVICE_STATVFS,            /*                           name                service_space */
    SERVICE_ACCESS,             /* mode, flags               name */
    SERVICE_CHMOD,              /* mode, flags               name */
    SERVICE_CHOWN,              /* owner, group, flags       name */
    SERVICE_UTIMENS,            /* flags                     2 service_time, name */
    SERVICE_TRUNCATE,           /* length                    name */
    SERVICE_UNLINK,             /* flags                     name */
    SERVICE_RENAME,             /* handle of the old         old name, name */
    SERVICE_LINK,               /* handle of the old, flags  old name, name */
    SERVICE_SYMLINK,            /*                           target, name */
    SERVICE_READLINK,           /*                           name                target */
    SERVICE_REALPATH,           /*                           name                path */
    SERVICE_MKFIFO,             /* mode                      name */
    SERVICE_MKDIR,              /* mode                      name */
    SERVICE_CHDIR,              /*                           name */
    SERVICE_GETCWD,             /*                                               path */
    SERVICE_READDIR,            /* index                                         service_entry */
    SERVICE_START_COMMAND,      /* see below */
    SERVICE_WAIT_COMMAND,       /* process */
    SERVICE_UMASK,              /* mask */
    SERVICE_ID,                 /* service_id */
    SERVICE_GETGROUPS,          /*                                               uint16_t... */
    SERVICE_UNAME,              /*                                               6 of 65 bytes */
    SERVICE_GETRUSAGE,          /* of the children?                              service_usage */
    SERVICE_DATE,               /*                                               service_time */
    SERVICE_SLEEP,              /* ns, below a second */
    SERVICE_WINDOW_SIZE,        /*                                               4 uint16_t */
    SERVICE_BYTES_WAITING,
    SERVICE_FIND_USER,          /* id, if there is no name   name                see below */
    SERVICE_FIND_GROUP,         /* id, if there is no name   name                see below */
    SERVICE_INHERIT,            /* lowest descriptor                             service_inherited */
    SERVICE_SOCKET,             /* domain, type, protocol */
    SERVICE_SOCKETPAIR,         /* domain, type, protocol                        2 int32_t */
    SERVICE_BIND,               /*                           address */
    SERVICE_CONNECT,            /*                           address */
    SERVICE_LISTEN,             /* backlog */
    SERVICE_ACCEPT,             /* flags */
    SERVICE_SHUTDOWN,           /* how */
    SERVICE_ADDRESS,            /* service_end                                   address */
    SERVICE_SEND,               /* flags, address's size     address, data */
    SERVICE_RECV,               /* flags                                         data */
    SERVICE_RECEIVED_FLAGS,
    SERVICE_GETSOCKOPT,         /* level, option                                 value */
    SERVICE_SETSOCKOPT,         /* level, option             value */
    SERVICE_GETADDRINFO,        /*                           see service_hints   see service_found */
    SERVICE_GETNAMEINFO,        /* flags, 2 sizes of room    address             see service_found */
    SERVICE_START_PROGRAM,      /* as a command's            see service_program */
    SERVICE_WAITPID,            /* process, options, waitid's?                   int32_t status */
    SERVICE_KILL,               /* process, signal, see below */
    SERVICE_TERMINAL,           /* request, argument         service_terminal    the same */
    SERVICE_TTYNAME,            /*                                               path */
    SERVICE_LIMIT,              /* resource                  service_limit       the old one */
    SERVICE_SPAWN,              /* as a command's            see service_spawn */
    SERVICE_ATTEND,             /* handled, held, impatient?                     service_attention */
    SERVICE_AWAIT,              /* ns, below a second; for files?                service_news */
    SERVICE_SEM_OPEN,           /* flags, mode, value        name */
    SERVICE_SEM_UNLINK,         /*                           name */
    SERVICE_SEM_USE,            /* semaphore, service_use */
    SERVICE_PASS_ALARM,         /*                           service_alarm */
    SERVICE_ORIGIN,             /* has it loaded it?                             service_snapshot */
    SERVICE_SNAPSHOT,           /*                                               service_snapshot */
    SERVICE_FORK,               /* wait for its exec? */
    SERVICE_GROUPING,           /* service_grouping, process, group */
    SERVICE_ZONE,               /* see below                 [TZDIR], [TZ]       zone_answer */
    SERVICE_ICONV_OPEN,         /*                           to, from */
    SERVICE_ICONV,              /* converter, service_iconv  text                text */
    SERVICE_PATHCONF,           /* which                     name                int64_t, or -1 */
    SERVICE_INTERFACES,         /* their addresses?                              interface... */
    SERVICE_CALLS
    /* clang-format on */
};
/* A command's numbers are how many descriptors it has, whether its environment starts empty, and a
 * bit for each signal that it ignores, as Linux numbers them. Its payload is an int32_t handle for
 * each descriptor, the command, and then changes to the environment: NAME=value sets a variable,
 * and NAME alone removes it. A user is a uint16_t id and group, and then the name, password, full
 * name, home and shell. A group is a zero and its id, and then the name, password and members. For
 * those, a path or the groups, the result is the whole size, even if the answer had less room.
 *
 * With a third number of 1, SERVICE_KILL takes the caller's own group too. It then leaves the
 * caller out, and gives 1. */

struct service_request {
    int64_t numbers[3];
    uint32_t size; /* Of the payload. */
    uint32_t room; /* For the answer. */
    int16_t handle;
    uint8_t call;
    uint8_t long_size; /* A result or an offset that a long cannot hold is EOVERFLOW. */
    uint32_t tag;      /* The signature, and a serial number. */
};

struct service_reply {
    int64_t result; /* Minus an errno value, if the call failed. */
    uint32_t size;  /* Of the answer, which follows. */
    uint32_t tag;   /* The request's. */
};

struct service_file {
    uint8_t seekable, terminal;
    char path[22]; /* By which the emulator may open it too; empty if that would not be exact. */
};

/* SERVICE_INHERIT gives the next descriptor that the caller has passed on, or ENOENT. It is the
 * program's once SERVICE_DESCRIPTOR has named it. */
struct service_inherited {
    int32_t handle, flags;
    uint8_t seekable, terminal, unused[2];
};

struct service_time {
    int64_t seconds, nanoseconds;
};
enum { SERVICE_TIME_NOW = (1 << 30) - 1, SERVICE_TIME_OMIT = (1 << 30) - 2 };

struct service_status {
    uint16_t device, inode, links, owner, group, special_device;
    uint32_t mode;
    int64_t size, blocks, block_size;
    struct service_time accessed, modified, changed;
};

struct service_space {
    uint64_t block_size, fragment_size, blocks, free_blocks, available_blocks;
    uint64_t files, free_files, available_files, id, flags, longest_name;
};

struct service_entry {
    uint16_t inode;
    uint8_t type;
    char name[257]; /* Sent only as far as its end. */
};

struct service_lock {
    int64_t type, whence, start, length, process;
};

struct service_watch {
    int32_t handle;
    int16_t wanted, happened; /* As Linux numbers the events of poll. */
};

struct service_usage {
    struct service_time user, system;
    int64_t most_resident, minor_faults, major_faults, blocks_in, blocks_out, waits, preemptions;
};

enum service_id {
    SERVICE_USER,
    SERVICE_EFFECTIVE_USER,
    SERVICE_GROUP,
    SERVICE_EFFECTIVE_GROUP,
    SERVICE_PROCESS,
    SERVICE_PARENT,
    SERVICE_PROCESS_GROUP,
};

/* In the payload of a program, this stands in place of a command's text. It is followed by the PATH
 * to search if there is one, the name of the file, and the arguments. */
struct service_program {
    uint32_t arguments;
    int32_t group;              /* As for setpgid, or -1 to leave it. */
    uint32_t blocked, defaults; /* Signals, as for the ones that are ignored. */
    uint8_t searches, has_path, resets_ids;
    uint8_t takes_scripts; /* The shell runs a file of no known format. */
};

/* The payload of SERVICE_SPAWN is this, the openings, and then all of SERVICE_START_PROGRAM's. */
struct service_spawn {
    uint32_t openings;
    uint32_t manner;
};
enum service_manner {
    SERVICE_RUNS,
    SERVICE_WAITS,    /* The program is loaded, and then stopped until it gets SIGCONT. */
    SERVICE_REPLACES, /* It takes the place of the caller, a child of fork. */
};

/* A file that the child opens for itself. Its name follows. The first has this handle, and each
 * later one the next below. */
enum { SERVICE_FIRST_OPENING = -2 };
struct service_opening {
    int32_t flags, mode;
};

/* Linux's own structure. A request that has no use for it sends none. */
struct service_terminal {
    uint32_t input, output, control, local;
    uint8_t discipline, characters[19];
};

/* The resources have Linux's numbers. With no payload, the limit stays as it is. */
struct service_limit {
    uint64_t soft, hard;
};

/* SERVICE_ATTEND names the signals that the program handles, and those that it ignores or blocks,
 * with a bit for each as Linux numbers them. The service then keeps those for SERVICE_AWAIT, and
 * gives up a wait when one comes. For an impatient program it gives up every wait. */
struct service_attention {
    uint32_t seed;
    uint8_t has_seed;
    uint8_t may_fill; /* A bit for each standard stream that is a pipe or a socket. */
    /* The name of a file that has one byte while there is no news, which one trap can find out. It
     * is empty where traps are slow. */
    char bell[22];
};

/* SERVICE_AWAIT gives the news, or waits for some. With the emulator's clock it waits only for
 * files, and gives ETIMEDOUT if there was none: the program must then let the time pass itself. */
struct service_news {
    uint32_t
        ready; /* Calls may be made again: those on the handles that are these bits, modulo 32. */
    int32_t signal, sender; /* One signal, or 0; and the process that has sent it. */
    uint32_t has_more;
};

/* The next program that waits, as for exec, starts with this as its ITIMER_REAL. In nanoseconds. */
struct service_alarm {
    int64_t left, period;
};

/* For a fork, the program writes its memory to the file that SERVICE_SNAPSHOT makes, in a format of
 * its own. The child is the same image started afresh. As it starts, SERVICE_ORIGIN gives 1, and
 * that file. For the first process it gives 0, or ENOSYS if there can be no fork. */
enum { SERVICE_MOST_REGIONS = 16 };
struct service_snapshot {
    int64_t age; /* Of the file, in nanoseconds; 0 with the emulator's clock. */
    char path[24];
    struct service_region {
        uint64_t start, size;
    } regions[SERVICE_MOST_REGIONS]; /* The image's writable sections. The rest are empty. */
};

enum service_grouping { SERVICE_GETPGID, SERVICE_GETSID, SERVICE_SETPGID, SERVICE_SETSID };

/* A semaphore is the result of SERVICE_SEM_OPEN. The last of these gives its value. */
enum service_use { SERVICE_SEM_CLOSE, SERVICE_SEM_POST, SERVICE_SEM_TRYWAIT, SERVICE_SEM_GETVALUE };

/* The numbers of SERVICE_ZONE are the upper and the lower 32 bits of a time, and whether there is a
 * TZDIR. protocol/zone.h has its answer. */

/* A converter is the result of SERVICE_ICONV_OPEN. The first three of these give the size of their
 * answer. SERVICE_UNFINISHED is added to it, unless the outcome is all zeros. */
enum service_iconv {
    SERVICE_ICONV_REST,    /* The text is all that there is. */
    SERVICE_ICONV_PIECE,   /* More follows, so it may end within a character. */
    SERVICE_ICONV_FINISH,  /* Gives what leads back to the initial shift state. */
    SERVICE_ICONV_OUTCOME, /* Of the last of those: a service_converted. */
    SERVICE_ICONV_RESET,
    SERVICE_ICONV_CLOSE,
};

struct service_converted {
    int32_t error;
    uint32_t left, inexact; /* Bytes of the text; and characters, as iconv counts them. */
    uint32_t has_skipped;   /* For //IGNORE, in a piece. */
};

/* SERVICE_INTERFACES gives how many there are, even if the answer had less room. See
 * protocol/interface.h. */

/* What has to do with sockets travels in Linux's numbering and layouts, which are the library's
 * too. But an option that is a time is a service_time, and SO_ERROR's value is newlib's. */
enum service_end {
    SERVICE_OWN_END,
    SERVICE_OTHER_END,
    SERVICE_SENDER, /* Of what the last SERVICE_ACCEPT or SERVICE_RECV has taken. */
};

/* It is followed by those of the two texts that it has. */
struct service_hints {
    int32_t flags, family, type, protocol;
    uint8_t has_node, has_port, unused[2];
};

/* It is followed by the addresses and the canonical name, or by the names of a node and a port. The
 * result is the whole size, even if the answer had less room. */
struct service_found {
    int32_t error; /* An EAI_ one. */
    uint32_t addresses;
};

struct service_address {
    int32_t family, type, protocol;
    uint32_t size;
    uint8_t bytes[28];
};

/* Flags and errors travel in newlib's numbering, so that the target needs no tables. These are the
 * ones that Linux numbers differently. The errors up to ERANGE are the same. */
/* clang-format off */
#define SERVICE_OPEN_FLAGS(X) \
    X(O_APPEND, 0x8) X(O_CREAT, 0x200) X(O_TRUNC, 0x400) X(O_EXCL, 0x800) X(O_SYNC, 0x2000) \
    X(O_NONBLOCK, 0x4000) X(O_NOCTTY, 0x8000) X(O_NOFOLLOW, 0x100000) X(O_DIRECTORY, 0x200000)
#define SERVICE_AT_FLAGS(X) \
    X(AT_EACCESS, 1) X(AT_SYMLINK_NOFOLLOW, 2) X(AT_SYMLINK_FOLLOW, 4) X(AT_REMOVEDIR, 8)
#define SERVICE_LOCK_COMMANDS(X) X(F_GETLK, 7) X(F_SETLK, 8) X(F_SETLKW, 9)
#define SERVICE_LOCK_TYPES(X) X(F_RDLCK, 1) X(F_WRLCK, 2) X(F_UNLCK, 3)
#define SERVICE_PATH_LIMITS(X) \
    X(_PC_LINK_MAX, 0) X(_PC_MAX_CANON, 1) X(_PC_MAX_INPUT, 2) X(_PC_NAME_MAX, 3) \
    X(_PC_PATH_MAX, 4) X(_PC_PIPE_BUF, 5) X(_PC_CHOWN_RESTRICTED, 6) X(_PC_NO_TRUNC, 7) \
    X(_PC_VDISABLE, 8) X(_PC_ASYNC_IO, 9) X(_PC_PRIO_IO, 10) X(_PC_SYNC_IO, 11) \
    X(_PC_FILESIZEBITS, 12) X(_PC_2_SYMLINKS, 13) X(_PC_SYMLINK_MAX, 14) \
    X(_PC_ALLOC_SIZE_MIN, 15) X(_PC_REC_INCR_XFER_SIZE, 16) X(_PC_REC_MAX_XFER_SIZE, 17) \
    X(_PC_REC_MIN_XFER_SIZE, 18) X(_PC_REC_XFER_ALIGN, 19)
#define SERVICE_ERRORS(X) \
    X(EDEADLK, 45) X(ENOLCK, 46) X(ENODATA, 61) X(ENOLINK, 67) X(EPROTO, 71) X(EBADMSG, 77) \
    X(ENOSYS, 88) X(ENOTEMPTY, 90) X(ENAMETOOLONG, 91) X(ELOOP, 92) X(ECONNRESET, 104) \
    X(ENOBUFS, 105) X(ECONNREFUSED, 111) X(ECONNABORTED, 113) X(ETIMEDOUT, 116) \
    X(EHOSTDOWN, 117) X(EHOSTUNREACH, 118) X(EMSGSIZE, 122) X(ENOTCONN, 128) X(EDQUOT, 132) \
    X(ESTALE, 133) X(ENOTSUP, 134) X(EILSEQ, 138) X(EOVERFLOW, 139) X(ECANCELED, 140) \
    X(EPFNOSUPPORT, 96) X(EAFNOSUPPORT, 106) X(EPROTOTYPE, 107) X(ENOTSOCK, 108) \
    X(ENOPROTOOPT, 109) X(EADDRINUSE, 112) X(ENETUNREACH, 114) X(ENETDOWN, 115) \
    X(EINPROGRESS, 119) X(EALREADY, 120) X(EDESTADDRREQ, 121) X(EPROTONOSUPPORT, 123) \
    X(EADDRNOTAVAIL, 125) X(ENETRESET, 126) X(EISCONN, 127) X(ESHUTDOWN, 110) \
    X(ESOCKTNOSUPPORT, 124)
/* clang-format on */
#define SERVICE_O_NAMELESS 0x800000 /* Linux's O_TMPFILE, which newlib lacks. */

#endif
