/* What a program with handlers or threads wants to hear of: signals from other processes, and files
 * that have become ready. The program cannot be interrupted from here, so it must come and ask. To
 * ask takes an exchange, so the service also has a bell, which the program can look at cheaply. */
#ifndef SERVICE_NEWS_H
#define SERVICE_NEWS_H

#include <poll.h>
#include <signal.h>

#include "call.h"

enum { EVERY_HANDLE = -1 };

/* `on_signal` is called in the handler of each signal that is kept. */
void prepare_news(struct shared *shared, void (*on_signal)(void));
/* For a server that has just been forked: the news so far is its parent's. */
void renew_news(void);
/* For a handler of SIGPIPE or SIGXFSZ, if another process has sent that. */
void take_write_signal(int number, siginfo_t *about);
_Noreturn void end_by_signal(int number);
/* The sets are those of SERVICE_ATTEND. */
void keep_signals(uint32_t handled, uint32_t held, bool watches_children);
/* For an exec: keeps no more, and gives those that the program has not taken. */
uint32_t give_up_signals(void);
bool has_signal(void);
/* Its descriptor, or -1. */
int open_bell(void);

/* These ask for news, once: when that file is ready; or soon, for what poll cannot watch. */
void watch_file(int fd, short events);
void watch_by_retrying(void);
/* As poll, for the server's own pipes or none. It takes note of the watched files too. */
int poll_with_watches(struct pollfd *own, int count, const struct timespec *timeout);

/* By the monotonic clock. */
int64_t nanoseconds(void);

bool has_news(void);
struct service_news take_news(void);

#endif
