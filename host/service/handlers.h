/* A function for each call of wire.h. By the time that one runs, the handle and the name have been
 * checked, and any part of the payload before the name is still to be taken. */
#ifndef SERVICE_HANDLERS_H
#define SERVICE_HANDLERS_H

#include "call.h"

typedef int64_t server(struct call *call);

/* files.c */
server serve_open, serve_close, serve_get_flags, serve_set_flags, serve_synchronise;
server serve_is_terminal, serve_descriptor, serve_pipe, serve_window_size, serve_bytes_waiting;
server serve_inherit;
/* Makes handles of two new descriptors, or closes both. */
int answer_with_pair(struct call *call, const int ends[2]);
/* transfers.c */
server serve_read, serve_write, serve_seek, serve_poll;
/* locks.c */
server serve_lock_range, serve_lock_file;
/* attributes.c */
server serve_status, serve_file_system, serve_access, serve_change_mode, serve_change_owner;
server serve_change_times, serve_truncate;
/* names.c */
server serve_remove, serve_rename, serve_link, serve_symbolic_link, serve_read_link;
server serve_real_path, serve_make_fifo, serve_make_directory;
/* directories.c */
server serve_change_directory, serve_working_directory, serve_read_directory;
/* commands.c */
server serve_start_command, serve_start_program;
/* children.c */
server serve_wait_command, serve_wait_child, serve_signal_child;
/* limits_of_commands.c */
server serve_limit;
/* terminals.c */
server serve_terminal, serve_terminal_name;
/* process.c */
server serve_creation_mask, serve_id, serve_groups, serve_system_name, serve_usage, serve_date;
server serve_sleep;
/* accounts.c */
server serve_find_user, serve_find_group;
/* sockets.c */
server serve_socket, serve_socket_pair, serve_bind, serve_connect, serve_listen, serve_accept;
server serve_shut_down, serve_address, serve_send, serve_receive, serve_received_flags;
server serve_get_option, serve_set_option;
/* resolver.c */
server serve_find_addresses, serve_find_names;

#endif
