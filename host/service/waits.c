#include "waits.h"

#include <fcntl.h>
#include <signal.h>
#include <stdio.h>
#include <sys/socket.h>
#include <sys/stat.h>
#include <termios.h>
#include <time.h>
#include <unistd.h>

#include "fifos.h"
#include "handles.h"
#include "news.h"

enum { PATIENCE_NS = 200 * 1000, SECOND_NS = 1000 * 1000 * 1000, LONGEST_LIMIT_MS = 1 << 30 };

static const struct service_settings *run;
static bool attends, is_impatient, has_timer;
static timer_t timer;
static volatile sig_atomic_t may_be_waiting;

static void only_interrupt(int number) {
    (void)number;
}

/* It repeats, since the first ring may come before the call has begun to wait. */
static void set_timer(long period) {
    timer_settime(timer, 0, &(struct itimerspec){{0, period}, {0, period}}, NULL);
}

static void end_any_wait(void) {
    if (may_be_waiting)
        set_timer(PATIENCE_NS);
}

void prepare_waits(const struct service_settings *settings, struct shared *shared) {
    run = settings;
    prepare_news(shared, end_any_wait);
}

static bool make_timer(void) {
    struct sigevent event = {.sigev_notify = SIGEV_SIGNAL, .sigev_signo = SIGRTMIN};
    sigset_t only;
    sigemptyset(&only);
    sigaddset(&only, SIGRTMIN);
    return has_timer =
               has_timer ||
               (sigaction(SIGRTMIN, &(struct sigaction){.sa_handler = only_interrupt}, NULL) == 0 &&
                sigprocmask(SIG_UNBLOCK, &only, NULL) == 0 &&
                timer_create(CLOCK_MONOTONIC, &event, &timer) == 0);
}

bool renew_waits(void) {
    renew_news();
    has_timer = false;
    return !attends || make_timer();
}

void stop_attending(void) {
    keep_signals(0, 0, false);
    while (has_news())
        take_news();
    attends = is_impatient = false;
}

int64_t serve_attend(struct call *call) {
    if (!make_timer())
        return -1;
    attends = true;
    is_impatient = call->request.numbers[2];
    keep_signals(number_at(call, 0), number_at(call, 1), is_impatient);
    struct service_attention answer = {.seed = run->seed, .has_seed = run->has_seed};
    struct stat status;
    for (int fd = STDOUT_FILENO; fd <= STDERR_FILENO; fd++)
        if (fstat(fd, &status) == 0 && (S_ISFIFO(status.st_mode) || S_ISSOCK(status.st_mode)))
            answer.may_fill |= 1 << fd;
    if (!run->has_slow_traps && open_bell() >= 0)
        snprintf(answer.bell, sizeof answer.bell, SERVICE_FOLDER "%d", open_bell());
    return answer_with(call, &answer, sizeof answer);
}

int64_t serve_await(struct call *call) {
    bool has_own_clock = call->shared->processor_time;
    bool had_news = has_news(), waits = !had_news && (!has_own_clock || call->request.numbers[1]);
    int count = poll_with_watches(NULL, 0, &(struct timespec){0, waits ? number_at(call, 0) : 0});
    /* A call to be tried again is news for the next time, or the program's clock would never move.
     */
    if (has_own_clock && !had_news && !count)
        return refuse(ETIMEDOUT);
    struct service_news news = take_news();
    return answer_with(call, &news, sizeof news);
}

/* A terminal's own time limit would start again with each try. */
static bool has_time_limit(int fd) {
    struct termios settings;
    return tcgetattr(fd, &settings) == 0 && !(settings.c_lflag & ICANON) && !settings.c_cc[VMIN];
}

static bool may_wait(const struct call *call) {
    switch (call->request.call) {
    case SERVICE_READ:
        return lseek(call->fd, 0, SEEK_CUR) < 0 && !has_time_limit(call->fd);
    case SERVICE_WRITE:
        return lseek(call->fd, 0, SEEK_CUR) < 0;
    case SERVICE_OPEN:
        return opens_fifo(call);
    case SERVICE_RECV:
    case SERVICE_SEND:
    case SERVICE_ACCEPT:
    case SERVICE_CONNECT:
    case SERVICE_POLL:
    case SERVICE_SLEEP:
    case SERVICE_WAITPID:
    case SERVICE_WAIT_COMMAND:
    case SERVICE_FLOCK:
    case SERVICE_LOCK_RANGE:
    case SERVICE_TERMINAL:
        return true;
    default:
        return false;
    }
}

static int64_t milliseconds_in(int64_t seconds, int64_t nanoseconds) {
    return seconds < LONGEST_LIMIT_MS / 1000 ? seconds * 1000 + (nanoseconds + 999999) / 1000000
                                             : LONGEST_LIMIT_MS;
}

/* 0 for none. */
static int64_t limit_of_socket(int fd, int option) {
    struct timeval limit = {0};
    getsockopt(fd, SOL_SOCKET, option, &limit, &(socklen_t){sizeof limit});
    return milliseconds_in(limit.tv_sec, limit.tv_usec * 1000);
}

/* Asks for the news that the call needs, and gives the limit on its wait. */
static int64_t watch_for(const struct call *call) {
    switch (call->request.call) {
    case SERVICE_READ:
    case SERVICE_RECV:
    case SERVICE_ACCEPT:
        watch_file(call->fd, POLLIN);
        return limit_of_socket(call->fd, SO_RCVTIMEO);
    case SERVICE_WRITE:
    case SERVICE_SEND:
        watch_file(call->fd, POLLOUT);
        if (call->request.call == SERVICE_SEND) /* It may be another socket that is full. */
            watch_by_retrying();
        return limit_of_socket(call->fd, SO_SNDTIMEO);
    case SERVICE_CONNECT:
        watch_by_retrying();
        return limit_of_socket(call->fd, SO_SNDTIMEO);
    case SERVICE_POLL:
    case SERVICE_SLEEP:
    case SERVICE_WAITPID:
    case SERVICE_WAIT_COMMAND:
        return 0;
    default:
        watch_by_retrying();
        return 0;
    }
}

/* The program's own clock must say when the time is up, so none is spent here. */
static int64_t poll_at_once(struct call *call, server *serve) {
    int64_t *timeout = call->request.numbers;
    bool has_limit = timeout[0] != -1;
    if (has_limit && (timeout[0] < 0 || timeout[1] < 0 || timeout[1] >= SECOND_NS))
        return refuse(EINVAL);
    int64_t limit = has_limit ? milliseconds_in(timeout[0], timeout[1]) : 0;
    timeout[0] = timeout[1] = 0;
    int64_t count = serve(call);
    if (count || (has_limit && !limit))
        return count;
    const struct service_watch *each = call->answer;
    for (size_t left = call->answer_size / sizeof *each; left--; each++)
        watch_file(descriptor_of(each->handle), each->wanted);
    call->event = SERVICE_WOULD_WAIT + limit;
    return -1;
}

static bool would_go_on(const struct call *call, int64_t count, size_t offered) {
    int type = 0;
    if (call->request.call == SERVICE_WRITE)
        return count < (int64_t)offered;
    if (call->request.call == SERVICE_SEND)
        return count < (int64_t)offered - call->request.numbers[1];
    return call->request.call == SERVICE_RECV && count < call->request.room &&
           (number_at(call, 0) & (MSG_WAITALL | MSG_PEEK)) == MSG_WAITALL &&
           getsockopt(call->fd, SOL_SOCKET, SO_TYPE, &type, &(socklen_t){sizeof type}) == 0 &&
           type == SOCK_STREAM;
}

static int64_t serve_until_interrupted(struct call *call, server *serve) {
    size_t offered = call->size;
    may_be_waiting = true;
    if (is_impatient || has_signal())
        set_timer(PATIENCE_NS);
    int64_t result = call->request.call == SERVICE_OPEN ? open_fifo(call, serve) : serve(call);
    int reason = errno;
    may_be_waiting = false;
    set_timer(0);
    if (result < 0 && reason == EINTR)
        call->event = SERVICE_WOULD_WAIT + (is_impatient ? watch_for(call) : 0);
    errno = reason;
    /* A transfer may be short for another reason than the timer. The rest of it then meets that. */
    return result > 0 && would_go_on(call, result, offered) ? result + SERVICE_UNFINISHED : result;
}

int64_t serve_without_waiting(struct call *call, server *serve) {
    if (!attends)
        return serve(call);
    if (call->request.call ==
        SERVICE_READ) /* No read of the emulator's has come before this one. */
        call->request.numbers[1] = false;
    int64_t result = is_impatient && call->request.call == SERVICE_POLL ? poll_at_once(call, serve)
                     : may_wait(call) ? serve_until_interrupted(call, serve)
                                      : serve(call);
    /* The same seed must give the same run, so what this call has made ready is known before the
     * program goes on. */
    int reason = errno;
    if (call->shared->processor_time)
        poll_with_watches(NULL, 0, &(struct timespec){0, 0});
    errno = reason;
    return result;
}
