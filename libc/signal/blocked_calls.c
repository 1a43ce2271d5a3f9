/* How a signal gets into a call to the host. Once a program has asked for attention, the service
 * gives up a call that waits. The handlers, or the other threads, run, and the call is made again.
 */
#include "libc/signal/numbers.h"
#include "libc/signal/signals.h"
#include "protocol/service/ask.h"
#include "protocol/service/attention.h"
#include "syscalls/descriptor/table.h"

UNLESS_LINKED void __semihost_test_cancel(void) {}

UNLESS_LINKED void __semihost_post(int number, int code, union sigval value) {
    if (!__semihost_is_ignored(number) || (__semihost_receiver.blocked & bit_of(number)))
        __semihost_make_pending(&__semihost_pending_for_all, number, code, value);
}

UNLESS_LINKED void __semihost_wake_for_host(uint32_t ready, int closed) {
    (void)ready;
    if (closed > 0 && closed == __semihost_receiver.handle)
        __semihost_receiver.handle = CLOSED_HANDLE;
}

UNLESS_LINKED bool __semihost_may_handle(void) {
    return true;
}

int __semihost_take_news(long nanoseconds, bool for_files) {
    struct service_news news;
    do {
        int error = __semihost_await(nanoseconds, for_files, &news);
        if (error)
            return error;
        __semihost_wake_for_host(news.ready, NO_HANDLE);
        for (int number = 1; news.signal && number < NSIG; number++)
            if (__semihost_signal_on_linux(number) == news.signal)
                __semihost_post(number, SI_USER, (union sigval){.sival_int = news.sender});
    } while (news.has_more);
    return 0;
}

int __semihost_wait_alone_for_host(void) {
    __semihost_take_news(0, false);
    return __semihost_run_handlers();
}

/* The service has given up only because a signal has come, and so has set no limit. */
UNLESS_LINKED int __semihost_wait_for_host(long limit, int64_t *deadline) {
    (void)limit, (void)deadline;
    return __semihost_wait_alone_for_host();
}

/* In place of the weak one in syscalls/call.c, with which every call ends. */
long __semihost_result(long result) {
    if (__semihost_attention.bell && !__semihost_holds && __semihost_may_handle()) {
        __semihost_lock();
        if (bell_has_rung())
            __semihost_take_news(0, false);
        __semihost_run_handlers();
        __semihost_unlock();
    }
    if (result >= 0)
        return result;
    errno = (int)-result;
    return -1;
}

/* -1 if the call makes none. */
static int descriptor_for(const struct question *question) {
    if (question->call != SERVICE_ACCEPT)
        return question->call == SERVICE_OPEN ? (int)question->numbers[2] : -1;
    int fd = 0;
    while (file_of(fd))
        fd++;
    return fd;
}

/* 0 if the call is to be made again. */
static int outcome_of_wait(const struct question *question, int error, bool has_limit) {
    enum service_call call = question->call;
    if (__semihost_receiver.handle == CLOSED_HANDLE)
        return -EBADF;
    if (error == -ETIMEDOUT)
        return call == SERVICE_CONNECT ? -EINPROGRESS : -EAGAIN;
    bool restarts = call == SERVICE_WAIT_COMMAND || (error == -ERESTART && !has_limit &&
                                                     call != SERVICE_POLL && call != SERVICE_SLEEP);
    return !error || restarts ? 0 : -EINTR;
}

static __attribute__((noinline)) long ask_again(const struct question *question, long result) {
    int16_t outer = __semihost_receiver.handle, outer_reserved = __semihost_receiver.reserved;
    __semihost_reserve_descriptor(descriptor_for(question));
    int64_t deadline = 0;
    __semihost_receiver.handle = (int16_t)handle_of(question->file);
    while (result <= -SERVICE_WOULD_WAIT) {
        long limit = -SERVICE_WOULD_WAIT - result;
        int error = outcome_of_wait(question, __semihost_wait_for_host(limit, &deadline), limit);
        result = error ? error : __semihost_exchange(question);
    }
    __semihost_free_reserved_descriptor();
    __semihost_receiver.handle = outer;
    __semihost_receiver.reserved = outer_reserved;
    return question->call == SERVICE_POLL && result == -EAGAIN ? 0 : result;
}

static long ask_until_made(const struct question *question) {
    long result = __semihost_exchange(question);
    return result <= -SERVICE_WOULD_WAIT ? ask_again(question, result) : result;
}

/* As on Linux, a transfer that has moved something gives that count, whatever stops it. */
static __attribute__((noinline)) long finish_transfer(struct question rest, long count) {
    enum { PIPE_BYTES = 64 * 1024 }; /* More would only be sent in vain. */
    size_t size = rest.last.size + rest.room;
    const char *data = rest.last.start, *answer = rest.answer;
    for (size_t done = 0;; count = ask_until_made(&rest)) {
        if (count > 0)
            done += count & ~SERVICE_UNFINISHED;
        if (count <= 0 || done == size)
            return (long)done;
        if (rest.call == SERVICE_RECV) {
            rest.answer = (char *)answer + done;
            rest.room = size - done;
        } else {
            rest.last =
                (struct bytes){data + done, size - done < PIPE_BYTES ? size - done : PIPE_BYTES};
        }
    }
}

/* Those that are so even if they do not wait. */
static bool is_cancellation_point(enum service_call call) {
    return call == SERVICE_OPEN || call == SERVICE_RECV || call == SERVICE_SEND ||
           call == SERVICE_POLL || call == SERVICE_ACCEPT || call == SERVICE_CONNECT ||
           call == SERVICE_WAITPID;
}

/* In place of the weak one in protocol/service/channel.c. */
long __semihost_ask(const struct question *question) {
    enum service_call call = question->call;
    if (is_cancellation_point(call) && __semihost_may_handle())
        __semihost_test_cancel();
    if (call == SERVICE_CLOSE && question->numbers[0])
        __semihost_wake_for_host(0, handle_of(question->file));
    long result = ask_until_made(question);
    bool transfers = call == SERVICE_WRITE || call == SERVICE_SEND || call == SERVICE_RECV;
    return transfers && result >= SERVICE_UNFINISHED ? finish_transfer(*question, result) : result;
}
