#include "news.h"

#include <signal.h>
#include <string.h>
#include <sys/mman.h>
#include <sys/prctl.h>
#include <time.h>
#include <unistd.h>

#include "handles.h"

enum { CLASSIC_SIGNALS = 32, MOST_OWN = 3, RETRY_NS = 5 * 1000 * 1000, SAME_SIGNAL_MS = 100 };

static struct shared *shared;
static void (*after_signal)(void);
static int bell = -1;
static _Atomic uint32_t ready;

static struct {
    int64_t when;
    pid_t sender;
    bool is_passed_on;
} arrivals[CLASSIC_SIGNALS];

/* The server's own pipes go just before the program's files. */
static struct pollfd slots[MOST_OWN + MOST_HANDLES], *const watches = slots + MOST_OWN;
static int watch_count;
static int64_t retry_at; /* 0 for never. */

int64_t nanoseconds(void) {
    struct timespec now;
    clock_gettime(CLOCK_MONOTONIC, &now);
    return now.tv_sec * INT64_C(1000000000) + now.tv_nsec;
}

/* A limit on the size of files may keep it from growing. It then always rings, which is only slow.
 */
static void set_bell(bool rings) {
    int saved_errno = errno;
    if (bell >= 0 && ftruncate(bell, !rings) != 0)
        errno = saved_errno;
}

int open_bell(void) {
    if (bell < 0 && (bell = memfd_create("bell", MFD_CLOEXEC)) >= 0)
        set_bell(has_news());
    return bell;
}

static void note_ready(uint32_t handles) {
    ready |= handles;
    set_bell(true);
}

/* A signal to the whole process group, such as Ctrl-C, comes twice: directly, and from the runner.
 */
static bool is_echo(int number, const siginfo_t *about) {
    bool is_passed_on = about->si_code == SI_QUEUE && about->si_pid == shared->runner;
    pid_t sender = is_passed_on ? about->si_value.sival_int : about->si_pid;
    int64_t now = nanoseconds() / 1000000;
    __typeof__(*arrivals) *last = &arrivals[number];
    bool echoes = last->when && now < last->when + SAME_SIGNAL_MS && last->sender == sender &&
                  last->is_passed_on != is_passed_on;
    *last = (__typeof__(*last)){echoes ? 0 : now, sender, is_passed_on};
    return echoes;
}

void end_by_signal(int number) {
    sigset_t only;
    sigemptyset(&only);
    sigaddset(&only, number);
    prctl(PR_SET_DUMPABLE, 0); /* A core file of the server would tell nothing of the program. */
    signal(number, SIG_DFL);
    kill(getpid(), number);
    sigprocmask(SIG_UNBLOCK, &only, NULL);
    _exit(128 + number);
}

static bool is_fault(int number) {
    return number == SIGILL || number == SIGTRAP || number == SIGABRT || number == SIGBUS ||
           number == SIGFPE || number == SIGSEGV || number == SIGSYS;
}

static void note_signal(int number, siginfo_t *about, void *context) {
    (void)context;
    if (is_fault(number) && (about->si_code > 0 || about->si_pid == getpid()))
        end_by_signal(number); /* It is the server's own. */
    if (number == SIGCHLD)
        note_ready(EVERY_HANDLE);
    if (!(shared->kept >> number & 1) || is_echo(number, about))
        return;
    shared->pending |= 1U << number;
    set_bell(true);
    after_signal();
}

void take_write_signal(int number, siginfo_t *about) {
    if (!(shared->kept >> number & 1))
        end_by_signal(number);
    note_signal(number, about, NULL);
}

void renew_news(void) {
    if (bell >= 0)
        close(bell);
    bell = -1;
    retry_at = watch_count = 0;
    ready = 0;
    memset(arrivals, 0, sizeof arrivals);
}

void prepare_news(struct shared *memory, void (*on_signal)(void)) {
    shared = memory;
    after_signal = on_signal;
}

/* The rest cannot be caught, or stop the runner too, or come of the server's own doing. */
static bool can_keep(int number) {
    static const int numbers[] = {SIGHUP,  SIGINT,  SIGQUIT, SIGUSR1, SIGUSR2, SIGALRM,
                                  SIGTERM, SIGCHLD, SIGCONT, SIGURG,  SIGXCPU, SIGVTALRM,
                                  SIGPROF, SIGIO,   SIGPWR,  SIGWINCH};
    for (size_t i = 0; i < sizeof numbers / sizeof *numbers; i++)
        if (numbers[i] == number)
            return true;
    return is_fault(number);
}

void keep_signals(uint32_t handled, uint32_t held, bool watches_children) {
    static struct sigaction inherited[CLASSIC_SIGNALS];
    static uint32_t caught;
    struct sigaction action = {.sa_sigaction = note_signal, .sa_flags = SA_SIGINFO | SA_RESTART};
    sigfillset(&action.sa_mask);
    for (int number = 1; number < CLASSIC_SIGNALS; number++) {
        uint32_t bit = 1U << number;
        bool catches = ((handled | held) & bit) || (number == SIGCHLD && watches_children);
        if (!can_keep(number) || !(catches || (caught & bit)))
            continue;
        if (!(caught & bit))
            sigaction(number, NULL, &inherited[number]);
        /* One that the caller ignores, as under nohup, stays so unless it gets a handler. */
        catches &= (handled & bit) || inherited[number].sa_handler != SIG_IGN;
        shared->kept = (shared->kept & ~bit) | (catches ? (handled | held) & bit : 0);
        sigaction(number, catches ? &action : &inherited[number], NULL);
        caught = (caught & ~bit) | (catches ? bit : 0);
    }
    uint32_t of_writes = 1U << SIGPIPE | 1U << SIGXFSZ; /* launch.c catches these. */
    shared->kept = (shared->kept & ~of_writes) | ((handled | held) & of_writes);
}

uint32_t give_up_signals(void) {
    keep_signals(0, 0, false);
    return shared->pending & ~(1U << SIGCHLD);
}

bool has_signal(void) {
    return shared->pending;
}

void watch_file(int fd, short events) {
    int i = 0;
    while (i < watch_count && watches[i].fd != fd)
        i++;
    if (fd < 0 || fd >= MOST_HANDLES)
        return;
    if (i == watch_count)
        watches[watch_count++] = (struct pollfd){.fd = fd};
    watches[i].events = (short)(watches[i].events | events);
}

void watch_by_retrying(void) {
    if (!retry_at)
        retry_at = nanoseconds() + RETRY_NS;
}

int poll_with_watches(struct pollfd *own, int count, const struct timespec *timeout) {
    struct pollfd *all = watches - count;
    static const struct timespec until_retry = {0, RETRY_NS};
    if (retry_at && (!timeout || timeout->tv_nsec > RETRY_NS))
        timeout = &until_retry;
    for (int i = 0; i < count; i++)
        all[i] = own[i];
    int result = ppoll(all, count + watch_count, timeout, NULL);
    for (int i = 0; result > 0 && i < count; i++)
        own[i] = all[i];
    for (int i = watch_count; result > 0 && i--;)
        if (watches[i].revents) {
            note_ready(1U << watches[i].fd % 32);
            watches[i] = watches[--watch_count];
        }
    if (retry_at && nanoseconds() >= retry_at) {
        retry_at = 0;
        note_ready(EVERY_HANDLE);
    }
    return result;
}

bool has_news(void) {
    return ready || has_signal();
}

/* The bell is silenced first, so that it is not silent for a signal that comes meanwhile. */
struct service_news take_news(void) {
    struct service_news news = {0};
    set_bell(false);
    news.ready = ready;
    ready &= ~news.ready;
    if (has_signal()) {
        news.signal = __builtin_ctz(shared->pending);
        news.sender = arrivals[news.signal].sender;
        shared->pending &= ~(1U << news.signal);
    }
    news.has_more = has_signal();
    return news;
}
