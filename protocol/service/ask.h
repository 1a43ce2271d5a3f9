/* What the files of service/ share. */
#ifndef SEMIHOST_ASK_H
#define SEMIHOST_ASK_H

#include "protocol/careful/careful.h"
#include "protocol/record.h"
#include "protocol/service/exact.h"
#include "protocol/service/service.h"
#include "protocol/service/wire.h"

struct bytes {
    const void *start;
    size_t size;
};

struct question {
    enum service_call call;
    const struct host_file *file; /* Null for none. */
    long numbers[3];
    struct bytes first, last; /* The payload. One that has a single part uses `last`. */
    void *answer;
    size_t room;
};

/* channel.c: gives the call's result, or -ENOSYS if there is no service. The first is the second,
 * unless libc/signal/blocked_calls.c is linked. */
long __semihost_ask(const struct question *question);
long __semihost_exchange(const struct question *question);
/* The next question opens the pipes again. */
void __semihost_forget_channel(void);

/* transfer.c. These take the service's handle. A read of standard input must be a second try, after
 * the emulator's has given nothing. */
long __semihost_ask_to_read(int handle, void *data, size_t size, long offset);
long __semihost_ask_to_write(int handle, const void *data, size_t size, long offset);
long __semihost_ask_to_seek(int handle, long offset, int whence);

/* A transfer of the emulator's that fails is made again by the service. So the stream is given a
 * handle that fails. */
static inline void leave_to_service(int stream) {
    __semihost_consoles_plus_two[stream] = -1 + 2;
}

/* With its zero byte. */
static inline struct bytes bytes_of(const char *text) {
    return (struct bytes){text, text ? __semihost_strlen(text) + 1 : 0};
}

static inline int handle_of(const struct host_file *file) {
    return file ? file->number : SERVICE_NO_HANDLE;
}

/* Asks a question that is about `name`. */
static inline long ask_about(const struct host_name *name, struct question *question) {
    question->file = name->file;
    question->last = bytes_of(name->text);
    return __semihost_ask(question);
}

/* The same two, given the call and then any other fields of the question. */
#define ASK(...) __semihost_ask(&(struct question){.call = __VA_ARGS__})
#define ASK_ABOUT(name, ...) ask_about(name, &(struct question){.call = __VA_ARGS__})

#endif
