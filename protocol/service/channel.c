/* One request to the service, and its reply. */
#include <signal.h>

#include "protocol/service/ask.h"

/* If nothing else has linked raise, the program cannot have set a handler. */
#pragma weak raise

RECORD_FACT("service");

#ifdef _NEWLIB_VERSION
#define SAME_NUMBER(name, number) _Static_assert((name) == (number), #name);
SERVICE_OPEN_FLAGS(SAME_NUMBER)
SERVICE_AT_FLAGS(SAME_NUMBER)
SERVICE_LOCK_COMMANDS(SAME_NUMBER)
SERVICE_LOCK_TYPES(SAME_NUMBER)
SERVICE_ERRORS(SAME_NUMBER)
#endif

__asm__(".global __semihost_service_retry_output, __semihost_service_process_id");

/* A payload or an answer this short travels in one trap with its header. */
enum { SHORT = 128, MOST_STALE_REPLIES = 8 };

static struct {
    /* The emulator's handles, which are never 0. */
    intptr_t requests, replies, payload;
    uint16_t serial;
    volatile bool busy;
} channel;

bool __semihost_served(void) {
    if (!channel.requests) {
        /* Neither mode creates a file, whatever the host. */
        channel.replies = may_be_runner()
                              ? semihost_sys_open(SERVICE_PATH(SERVICE_REPLIES), SEMIHOST_MODE_RB)
                              : -1;
        channel.requests = channel.replies == -1 ? -1
                                                 : semihost_sys_open(SERVICE_PATH(SERVICE_REQUESTS),
                                                                     SEMIHOST_MODE_R_PLUS_B);
    }
    return channel.requests != -1;
}

void __semihost_forget_channel(void) {
    channel.requests = channel.payload = 0;
}

static bool move_all(uintptr_t operation, intptr_t handle, const char *data, size_t size) {
    while (size) {
        size_t left = call3(operation, handle, (uintptr_t)data, size);
        if (left >= size)
            return false;
        data += size - left;
        size = left;
    }
    return true;
}

/* A failure needs no care here: the service sees that bytes are missing, and says EFAULT. */
static void send_ahead(struct bytes part) {
    if (!channel.payload)
        channel.payload = semihost_sys_open(SERVICE_PATH(SERVICE_PAYLOAD), SEMIHOST_MODE_R_PLUS_B);
    move_all(SEMIHOST_SYS_WRITE, channel.payload, part.start, part.size);
}

static bool send_request(const struct question *question, uint32_t tag) {
    struct {
        char payload[SHORT];
        struct service_request request;
    } packet;
    size_t size = question->last.size;
    packet.request =
        (struct service_request){{question->numbers[0], question->numbers[1], question->numbers[2]},
                                 question->first.size + size,
                                 question->room,
                                 (int16_t)handle_of(question->file),
                                 question->call,
                                 sizeof(long),
                                 tag};
    if (question->first.size)
        send_ahead(question->first);
    if (size > SHORT) {
        send_ahead(question->last);
        size = 0;
    }
    char *start = (char *)&packet + SHORT - size;
    __semihost_copy(start, question->last.start, size);
    return move_all(SEMIHOST_SYS_WRITE, channel.requests, start, size + sizeof packet.request);
}

static long receive_reply(char *answer, size_t room, uint32_t tag) {
    struct {
        struct service_reply reply;
        char answer[SHORT];
    } packet;
    /* A stray write to the pipe of requests gets a reply too, which must not be taken for ours. */
    for (int tries = 0; tries < MOST_STALE_REPLIES; tries++) {
        size_t left = semihost_sys_read(channel.replies, &packet, sizeof packet);
        if (left > SHORT || packet.reply.tag != tag)
            continue;
        size_t here = SHORT - left, size = packet.reply.size;
        if (size > room || here > size)
            break;
        __semihost_copy(answer, packet.answer, here);
        if (here < size &&
            !move_all(SEMIHOST_SYS_READ, channel.replies, answer + here, size - here))
            break;
        return (long)packet.reply.result;
    }
    return -EIO;
}

static uint32_t next_tag(void) {
    return (uint32_t)SERVICE_SIGNATURE << 16 | ++channel.serial;
}

long __semihost_exchange(const struct question *question) {
    if (!__semihost_served())
        return -ENOSYS;
    /* An exchange takes two traps or more, and an interrupt handler may run between them. If it
     * asked a question of its own, the two would get each other's replies. */
    if (channel.busy)
        return -EBUSY;
    channel.busy = true;
    uint32_t tag = next_tag();
    long result =
        send_request(question, tag) ? receive_reply(question->answer, question->room, tag) : -EIO;
    channel.busy = false;
    if (result != -SERVICE_PAST_LIMIT)
        return result;
    if (!raise)
        __semihost_die(128 + SIGXFSZ); /* Its number is the same on Linux. */
    raise(SIGXFSZ);
    return -EFBIG;
}

__typeof__(__semihost_ask) __semihost_ask __attribute__((weak, alias("__semihost_exchange")));

/* Either pipe may hold a part of the old exchange. The service drops what it has when the next
 * request comes, so one is made that does no harm, and all is skipped up to its reply. */
void __semihost_abandon_exchange(void) {
    enum { PIPE_BYTES = 1 << 20 }; /* Where pages have 64 KiB. */
    if (!channel.busy)
        return;
    uint32_t tag = next_tag();
    bool sent = send_request(&(struct question){.call = SERVICE_ID}, tag);
    for (int left = PIPE_BYTES / SHORT / MOST_STALE_REPLIES; sent && left; left--)
        if (receive_reply(NULL, 0, tag) != -EIO)
            break;
    channel.busy = false;
}
