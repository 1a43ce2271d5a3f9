/* A function for each call of wire.h. By the time that one runs, the handle and the name have been
 * checked, and any part of the payload before the name is still to be taken. */
#ifndef SERVICE_HANDLERS_H
#define SERVICE_HANDLERS_H

#include "call.h"

typedef int64_t server(struct call *call);

/* files.c */
server serve_open, serve_close, serve_get_flags, serve_set_flags, serve_fsync;
server serve_isatty, serve_descriptor, serve_pipe, serve_window_size, serve_bytes_waiting;
server serve_inherit;
/* Makes handles of two new descriptors, or closes both. */
int answer_with_pair(struct call *call, const int ends[2]);
/* transfers.c */
server serve_read, serve_write, serve_lseek, serve_poll;
/* locks.c */
server serve_lock_range, serve_flock;
/* attributes.c */
server serve_stat, serve_statvfs, serve_access, serve_chmod, serve_chown;
server serve_utimens, serve_truncate;
/* names.c */
server serve_unlink, serve_rename, serve_link, serve_symlink, serve_readlink;
server serve_realpath, serve_mkfifo, serve_mkdir;
/* directories.c */
server serve_chdir, serve_getcwd, serve_readdir;
/* commands.c */
server serve_start_command, serve_start_program, serve_spawn;
/* children.c */
server serve_wait_command, serve_waitpid, serve_kill;
/* limits_of_commands.c */
server serve_limit;
/* terminals.c */
server serve_terminal, serve_ttyname;
/* process.c */
server serve_umask, serve_id, serve_getgroups, serve_uname, serve_getrusage, serve_date;
server serve_sleep, serve_grouping;
/* accounts.c */
server serve_find_user, serve_find_group;
/* sockets.c */
server serve_socket, serve_socketpair, serve_bind, serve_connect, serve_listen, serve_accept;
server serve_shutdown, serve_address, serve_send, serve_recv, serve_received_flags;
server serve_getsockopt, serve_setsockopt;
/* semaphores.c */
server serve_pass_alarm;
server serve_sem_open, serve_sem_unlink, serve_sem_use;
/* resolver.c */
server serve_getaddrinfo, serve_getnameinfo;
/* zones.c */
server serve_zone;
/* charsets.c */
server serve_iconv_open, serve_iconv;
/* pathconf.c */
server serve_pathconf;
/* interfaces.c */
server serve_interfaces;

#endif
