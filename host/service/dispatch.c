/* Checks what all requests have in common, and passes each to its function. */
#include <fcntl.h>
#include <string.h>

#include "forks.h"
#include "handlers.h"
#include "handles.h"
#include "waits.h"

/* What a call is about. */
enum subject { NOTHING, OPEN_FILE, NAME, NAME_OR_FILE };

static const struct {
    server *serve;
    const char *name; /* For the user, when a run times out in it. */
    enum subject subject;
    unsigned record; /* The size of a structure that comes before the name. */
    bool two_names;  /* Another text comes before it. */
} calls[SERVICE_CALLS] = {
#define CALL(number, ...) [SERVICE_##number] = {.serve = __VA_ARGS__}
    CALL(OPEN, serve_open, "open", NAME_OR_FILE),
    CALL(CLOSE, serve_close, "close", OPEN_FILE),
    CALL(READ, serve_read, "read", OPEN_FILE),
    CALL(WRITE, serve_write, "write", OPEN_FILE),
    CALL(LSEEK, serve_lseek, "lseek", OPEN_FILE),
    CALL(GET_FLAGS, serve_get_flags, "fcntl", OPEN_FILE),
    CALL(SET_FLAGS, serve_set_flags, "fcntl", OPEN_FILE),
    CALL(FSYNC, serve_fsync, "fsync", OPEN_FILE),
    CALL(ISATTY, serve_isatty, "isatty", OPEN_FILE),
    CALL(DESCRIPTOR, serve_descriptor, "dup", OPEN_FILE),
    CALL(PIPE, serve_pipe, "pipe"),
    CALL(POLL, serve_poll, "poll or select"),
    CALL(LOCK_RANGE, serve_lock_range, "fcntl or lockf", OPEN_FILE),
    CALL(FLOCK, serve_flock, "flock", OPEN_FILE),
    CALL(STAT, serve_stat, "stat", NAME_OR_FILE),
    CALL(STATVFS, serve_statvfs, "statvfs", NAME_OR_FILE),
    CALL(ACCESS, serve_access, "access", NAME_OR_FILE),
    CALL(CHMOD, serve_chmod, "chmod", NAME_OR_FILE),
    CALL(CHOWN, serve_chown, "chown", NAME_OR_FILE),
    CALL(UTIMENS, serve_utimens, "utime", NAME_OR_FILE, 2 * sizeof(struct service_time)),
    CALL(TRUNCATE, serve_truncate, "truncate", NAME_OR_FILE),
    CALL(UNLINK, serve_unlink, "unlink or rmdir", NAME),
    CALL(RENAME, serve_rename, "rename", NAME, .two_names = true),
    CALL(LINK, serve_link, "link", NAME, .two_names = true),
    CALL(SYMLINK, serve_symlink, "symlink", NAME, .two_names = true),
    CALL(READLINK, serve_readlink, "readlink", NAME),
    CALL(REALPATH, serve_realpath, "realpath", NAME),
    CALL(MKFIFO, serve_mkfifo, "mkfifo", NAME),
    CALL(MKDIR, serve_mkdir, "mkdir", NAME),
    CALL(CHDIR, serve_chdir, "chdir", NAME_OR_FILE),
    CALL(GETCWD, serve_getcwd, "getcwd"),
    CALL(READDIR, serve_readdir, "readdir", OPEN_FILE),
    CALL(START_COMMAND, serve_start_command, "system or popen"),
    CALL(WAIT_COMMAND, serve_wait_command, "system or pclose"),
    CALL(UMASK, serve_umask, "umask"),
    CALL(ID, serve_id, "getuid"),
    CALL(GETGROUPS, serve_getgroups, "getgroups"),
    CALL(UNAME, serve_uname, "uname"),
    CALL(GETRUSAGE, serve_getrusage, "getrusage"),
    CALL(DATE, serve_date, "clock_gettime"),
    CALL(SLEEP, serve_sleep, "sleep"),
    CALL(WINDOW_SIZE, serve_window_size, "ioctl", OPEN_FILE),
    CALL(BYTES_WAITING, serve_bytes_waiting, "ioctl", OPEN_FILE),
    CALL(FIND_USER, serve_find_user, "getpwuid or getpwnam"),
    CALL(FIND_GROUP, serve_find_group, "getgrgid or getgrnam"),
    CALL(INHERIT, serve_inherit, "a call on a descriptor"),
    CALL(SOCKET, serve_socket, "socket"),
    CALL(SOCKETPAIR, serve_socketpair, "socketpair"),
    CALL(BIND, serve_bind, "bind", OPEN_FILE),
    CALL(CONNECT, serve_connect, "connect", OPEN_FILE),
    CALL(LISTEN, serve_listen, "listen", OPEN_FILE),
    CALL(ACCEPT, serve_accept, "accept", OPEN_FILE),
    CALL(SHUTDOWN, serve_shutdown, "shutdown", OPEN_FILE),
    CALL(ADDRESS, serve_address, "getsockname or getpeername", OPEN_FILE),
    CALL(SEND, serve_send, "send", OPEN_FILE),
    CALL(RECV, serve_recv, "recv", OPEN_FILE),
    CALL(RECEIVED_FLAGS, serve_received_flags, "recvmsg"),
    CALL(GETSOCKOPT, serve_getsockopt, "getsockopt", OPEN_FILE),
    CALL(SETSOCKOPT, serve_setsockopt, "setsockopt", OPEN_FILE),
    CALL(GETADDRINFO, serve_getaddrinfo, "getaddrinfo"),
    CALL(GETNAMEINFO, serve_getnameinfo, "getnameinfo"),
    CALL(START_PROGRAM, serve_start_program, "exec or posix_spawn"),
    CALL(WAITPID, serve_waitpid, "exec or waitpid"),
    CALL(KILL, serve_kill, "kill"),
    CALL(TERMINAL, serve_terminal, "tcsetattr or tcdrain", OPEN_FILE),
    CALL(TTYNAME, serve_ttyname, "ttyname", OPEN_FILE),
    CALL(LIMIT, serve_limit, "getrlimit"),
    CALL(SPAWN, serve_spawn, "exec or posix_spawn"),
    CALL(ATTEND, serve_attend, "sigaction"),
    CALL(AWAIT, serve_await, "a function that waits"),
    CALL(SEM_OPEN, serve_sem_open, "sem_open"),
    CALL(SEM_UNLINK, serve_sem_unlink, "sem_unlink"),
    CALL(SEM_USE, serve_sem_use, "sem_wait or sem_post"),
    CALL(PASS_ALARM, serve_pass_alarm, "exec"),
    CALL(ORIGIN, serve_origin, "fork"),
    CALL(SNAPSHOT, serve_snapshot, "fork"),
    CALL(FORK, serve_fork, "fork or vfork"),
    CALL(GROUPING, serve_grouping, "setpgid or setsid"),
    CALL(ZONE, serve_zone, "localtime or mktime"),
    CALL(ICONV_OPEN, serve_iconv_open, "iconv_open"),
    CALL(ICONV, serve_iconv, "iconv"),
    CALL(PATHCONF, serve_pathconf, "pathconf", NAME_OR_FILE),
    CALL(INTERFACES, serve_interfaces, "getifaddrs or if_nameindex"),
};

const char *name_of_call(int number) {
    return number > 0 && number < SERVICE_CALLS ? calls[number].name : NULL;
}

/* The name is the last thing in the payload. */
static int find_name(struct call *call, size_t record, bool two_names) {
    struct call rest = *call;
    char skipped[2 * sizeof(struct service_time)];
    if ((record && !take_bytes(&rest, skipped, record)) || (two_names && !take_text(&rest)))
        return -1;
    if (!rest.size)
        return 0;
    const char *name = take_text(&rest);
    if (!name || rest.size)
        return refuse(EINVAL);
    static char real[REAL_NAME_SIZE];
    call->name = real_name(name, real);
    return call->name ? 0 : -1;
}

int64_t make_call(struct call *call, uint64_t offered) {
    const struct service_request *request = &call->request;
    if (request->tag >> 16 != SERVICE_SIGNATURE ||
        (request->long_size != 4 && request->long_size != 8))
        return refuse(EINVAL);
    if (!name_of_call(request->call))
        return refuse(ENOSYS);
    if (call->shared->is_loading && request->call != SERVICE_ORIGIN)
        return refuse(EBUSY);
    if (request->size != offered) /* The emulator could not read it all from the program. */
        return refuse(EFAULT);
    /* A write may be short, so that one call can do with the part that was kept. */
    if (call->size < offered && (request->call != SERVICE_WRITE || !call->size))
        return refuse(offered > SERVICE_MOST_BYTES ? E2BIG : ENOMEM);

    enum subject subject = calls[request->call].subject;
    if (subject >= NAME &&
        find_name(call, calls[request->call].record, calls[request->call].two_names) != 0)
        return -1;
    if (subject == NAME && !call->name)
        return refuse(EINVAL);
    call->fd = subject == NOTHING ? AT_FDCWD : descriptor_of(request->handle);
    if (call->fd == -1 || (subject != NOTHING && !call->name && call->fd == AT_FDCWD))
        return refuse(EBADF);
    int64_t result = serve_without_waiting(call, calls[request->call].serve);
    return result > largest_long(call) ? refuse(EOVERFLOW) : result;
}
