/* Checks what all requests have in common, and passes each to its function. */
#include <fcntl.h>
#include <string.h>

#include "handlers.h"
#include "handles.h"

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
    CALL(SEEK, serve_seek, "lseek", OPEN_FILE),
    CALL(GET_FLAGS, serve_get_flags, "fcntl", OPEN_FILE),
    CALL(SET_FLAGS, serve_set_flags, "fcntl", OPEN_FILE),
    CALL(SYNCHRONISE, serve_synchronise, "fsync", OPEN_FILE),
    CALL(IS_TERMINAL, serve_is_terminal, "isatty", OPEN_FILE),
    CALL(DESCRIPTOR, serve_descriptor, "dup", OPEN_FILE),
    CALL(PIPE, serve_pipe, "pipe"),
    CALL(POLL, serve_poll, "poll or select"),
    CALL(LOCK_RANGE, serve_lock_range, "fcntl or lockf", OPEN_FILE),
    CALL(LOCK_FILE, serve_lock_file, "flock", OPEN_FILE),
    CALL(STATUS, serve_status, "stat", NAME_OR_FILE),
    CALL(FILE_SYSTEM, serve_file_system, "statvfs", NAME_OR_FILE),
    CALL(ACCESS, serve_access, "access", NAME_OR_FILE),
    CALL(CHANGE_MODE, serve_change_mode, "chmod", NAME_OR_FILE),
    CALL(CHANGE_OWNER, serve_change_owner, "chown", NAME_OR_FILE),
    CALL(CHANGE_TIMES, serve_change_times, "utime", NAME_OR_FILE, 2 * sizeof(struct service_time)),
    CALL(TRUNCATE, serve_truncate, "truncate", NAME_OR_FILE),
    CALL(REMOVE, serve_remove, "unlink or rmdir", NAME),
    CALL(RENAME, serve_rename, "rename", NAME, .two_names = true),
    CALL(LINK, serve_link, "link", NAME, .two_names = true),
    CALL(SYMBOLIC_LINK, serve_symbolic_link, "symlink", NAME, .two_names = true),
    CALL(READ_LINK, serve_read_link, "readlink", NAME),
    CALL(REAL_PATH, serve_real_path, "realpath", NAME),
    CALL(MAKE_FIFO, serve_make_fifo, "mkfifo", NAME),
    CALL(MAKE_DIRECTORY, serve_make_directory, "mkdir", NAME),
    CALL(CHANGE_DIRECTORY, serve_change_directory, "chdir", NAME_OR_FILE),
    CALL(WORKING_DIRECTORY, serve_working_directory, "getcwd"),
    CALL(READ_DIRECTORY, serve_read_directory, "readdir", OPEN_FILE),
    CALL(START_COMMAND, serve_start_command, "system or popen"),
    CALL(WAIT_COMMAND, serve_wait_command, "system or pclose"),
    CALL(CREATION_MASK, serve_creation_mask, "umask"),
    CALL(ID, serve_id, "getuid"),
    CALL(GROUPS, serve_groups, "getgroups"),
    CALL(SYSTEM_NAME, serve_system_name, "uname"),
    CALL(USAGE, serve_usage, "getrusage"),
    CALL(DATE, serve_date, "clock_gettime"),
    CALL(SLEEP, serve_sleep, "sleep"),
    CALL(WINDOW_SIZE, serve_window_size, "ioctl", OPEN_FILE),
    CALL(BYTES_WAITING, serve_bytes_waiting, "ioctl", OPEN_FILE),
    CALL(FIND_USER, serve_find_user, "getpwuid or getpwnam"),
    CALL(FIND_GROUP, serve_find_group, "getgrgid or getgrnam"),
    CALL(INHERIT, serve_inherit, "a call on a descriptor"),
    CALL(SOCKET, serve_socket, "socket"),
    CALL(SOCKET_PAIR, serve_socket_pair, "socketpair"),
    CALL(BIND, serve_bind, "bind", OPEN_FILE),
    CALL(CONNECT, serve_connect, "connect", OPEN_FILE),
    CALL(LISTEN, serve_listen, "listen", OPEN_FILE),
    CALL(ACCEPT, serve_accept, "accept", OPEN_FILE),
    CALL(SHUT_DOWN, serve_shut_down, "shutdown", OPEN_FILE),
    CALL(ADDRESS, serve_address, "getsockname or getpeername", OPEN_FILE),
    CALL(SEND, serve_send, "send", OPEN_FILE),
    CALL(RECEIVE, serve_receive, "recv", OPEN_FILE),
    CALL(RECEIVED_FLAGS, serve_received_flags, "recvmsg"),
    CALL(GET_OPTION, serve_get_option, "getsockopt", OPEN_FILE),
    CALL(SET_OPTION, serve_set_option, "setsockopt", OPEN_FILE),
    CALL(FIND_ADDRESSES, serve_find_addresses, "getaddrinfo"),
    CALL(FIND_NAMES, serve_find_names, "getnameinfo"),
    CALL(START_PROGRAM, serve_start_program, "exec or posix_spawn"),
    CALL(WAIT_CHILD, serve_wait_child, "exec or waitpid"),
    CALL(SIGNAL_CHILD, serve_signal_child, "kill"),
    CALL(TERMINAL, serve_terminal, "tcsetattr or tcdrain", OPEN_FILE),
    CALL(TERMINAL_NAME, serve_terminal_name, "ttyname", OPEN_FILE),
    CALL(LIMIT, serve_limit, "getrlimit"),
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
    int64_t result = calls[request->call].serve(call);
    return result > largest_long(call) ? refuse(EOVERFLOW) : result;
}
