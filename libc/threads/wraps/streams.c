/* The locks of streams. Most newlibs are built with none, so its functions are wrapped.
 *
 * A call holds the library's lock, so no thread is switched out in the middle of one. But it may
 * wait for the host. So a thread also notes which stream it is in a call on, and others keep off
 * that one. */
#include <stdio.h>

#include "libc/threads/wraps/wraps.h"
#include "protocol/memory.h"

/* Before newlib 4.3, nano's standard streams are stand-ins until stdio is first used. */
extern const char stand_in_input[] __asm__("__sf_fake_stdin") __attribute__((weak));
extern const char stand_in_output[] __asm__("__sf_fake_stdout") __attribute__((weak));
extern const char stand_in_error[] __asm__("__sf_fake_stderr") __attribute__((weak));

/* One for each call of flockfile. */
static struct hold {
    struct hold *next;
    const void *stream;
    const struct thread *thread;
} * holds;

static const void *real_stream(const void *stream) {
    return !stream                     ? NULL
           : stream == stand_in_input  ? stdin
           : stream == stand_in_output ? stdout
           : stream == stand_in_error  ? stderr
                                       : stream;
}

/* These two give null, unless it is another thread. */
static const struct thread *caller_on(const void *stream) {
    FOR_EACH_THREAD(each) {
        for (unsigned i = 0; i < each->stream_depth && each != __semihost_thread; i++)
            if (each->stream_calls[i].stream == stream)
                return each;
    }
    return NULL;
}

static const struct thread *holder_of(const void *stream) {
    for (const struct hold *hold = holds; hold; hold = hold->next)
        if (hold->stream == stream && hold->thread != __semihost_thread && !hold->thread->has_ended)
            return hold->thread;
    return caller_on(stream);
}

static void await_stream(const void *stream, const struct thread *(*find)(const void *)) {
    struct wait wait = {"for a stream", .object = stream};
    for (const struct thread *holder; stream && (holder = find(stream)); wait.flags = IS_STARVING) {
        wait.holder = holder->id;
        wait_for(&wait);
    }
}

static void pass_on(const void *stream) {
    struct thread *starving = stream ? __semihost_wake_all(stream) : NULL;
    if (starving && !holder_of(stream))
        __semihost_give_way(starving);
}

/* Each of these functions takes four words at most, and gives one. */
typedef void *word;
typedef word function(word first, word second, word third, word fourth);

/* Those that began at that frame or below it. */
static void forget_calls(uintptr_t frame) {
    struct thread *self = __semihost_thread;
    while (self->stream_depth &&
           (uintptr_t)self->stream_calls[self->stream_depth - 1].frame <= frame)
        __semihost_wake_all(self->stream_calls[--self->stream_depth].stream);
}

/* One call may make another, or a handler may jump out of one. The frames tell which. */
static word call_noted(word first, word second, word third, word fourth, function *next,
                       const void *stream) {
    struct thread *self = __semihost_thread;
    const void *frame = __builtin_frame_address(0);
    forget_calls((uintptr_t)frame);
    unsigned depth = self->stream_depth;
    bool is_noted = stream && depth < sizeof self->stream_calls / sizeof *self->stream_calls &&
                    (!depth || self->stream_calls[depth - 1].stream != stream);
    if (!is_noted)
        return next(first, second, third, fourth);
    self->stream_calls[depth].stream = stream;
    self->stream_calls[depth].frame = frame;
    self->stream_depth++;
    word result = next(first, second, third, fourth);
    self->stream_depth = depth;
    pass_on(stream);
    return result;
}

static word call_locked(word first, word second, word third, word fourth, function *next,
                        const void *stream) {
    stream = real_stream(stream);
    __semihost_lock();
    __semihost_check_stack();
    await_stream(stream, holder_of);
    word result = call_noted(first, second, third, fourth, next, stream);
    __semihost_unlock();
    return result;
}

#define LOCKS(stream, name)                                                                        \
    WRAPPER(word, name, word first, word second, word third, word fourth) {                        \
        return call_locked(first, second, third, fourth, NEXT(name), stream);                      \
    }

/* printf, scanf and others come through these, so a program's own of those is left alone. */
/* clang-format off */
LOCKS(first, fclose) LOCKS(first, fflush) LOCKS(first, fpurge) LOCKS(first, setvbuf)
LOCKS(first, fwide) LOCKS(first, fgetc) LOCKS(first, getc) LOCKS(first, fgetwc) LOCKS(first, fseek)
LOCKS(first, fseeko) LOCKS(first, ftell) LOCKS(first, ftello) LOCKS(first, fgetpos)
LOCKS(first, fsetpos) LOCKS(first, rewind) LOCKS(first, vfprintf) LOCKS(first, vfiprintf)
LOCKS(first, vfwprintf) LOCKS(first, vfscanf) LOCKS(first, vfiscanf) LOCKS(first, vfwscanf)
LOCKS(second, fputc) LOCKS(second, putc) LOCKS(second, fputs) LOCKS(second, ungetc)
LOCKS(second, fputwc) LOCKS(second, fputws) LOCKS(second, _vfprintf_r) LOCKS(second, _vfiprintf_r)
LOCKS(second, _vfwprintf_r) LOCKS(second, _vfscanf_r) LOCKS(second, _vfiscanf_r)
LOCKS(second, _vfwscanf_r) LOCKS(second, __svfscanf_r) LOCKS(second, __svfiscanf_r)
LOCKS(second, __svfwscanf_r)
LOCKS(third, fgets) LOCKS(third, fgetws) LOCKS(third, freopen) LOCKS(third, getline)
LOCKS(fourth, fread) LOCKS(fourth, fwrite) LOCKS(fourth, getdelim)
LOCKS(stdout, puts) LOCKS(stdout, putchar)
LOCKS(stdin, getchar) LOCKS(stdin, gets)
LOCKS(stderr, perror) LOCKS(stderr, psignal)
LOCKS(NULL, __sfp)
    /* clang-format on */

    /* fflush(NULL) and exit walk through all the streams, and so does a read that flushes the lines
     * of others. None waits for a reader, which might never end. A read does not wait for a writer
     * either, which may be waiting for that very read. */
    static word visit(word first, word second, FILE *stream) {
    const struct thread *self = __semihost_thread;
    if (caller_on(stream) && (self->stream_depth || !(stream->_flags & __SWR)))
        return NULL;
    await_stream(stream, caller_on);
    return call_noted(first, second, NULL, NULL, (function *)self->visitor, stream);
}

static word visit_first(word stream) {
    return visit(stream, NULL, stream);
}

static word visit_second(word reent, word stream) {
    return visit(reent, stream, stream);
}

#define WALKS(name, own_visitor)                                                                   \
    WRAPPER(word, name, word reent, word visitor, word list) {                                     \
        struct thread *self = __semihost_thread;                                                   \
        word outer = self->visitor;                                                                \
        __semihost_lock();                                                                         \
        forget_calls((uintptr_t)__builtin_frame_address(0));                                       \
        self->visitor = visitor;                                                                   \
        word result = NEXT(name)(reent, (word)(own_visitor), list);                                \
        self->visitor = outer;                                                                     \
        __semihost_unlock();                                                                       \
        return result;                                                                             \
    }

WALKS(_fwalk, visit_first)
WALKS(_fwalk_reent, visit_second)
WALKS(_fwalk_sglue, visit_second)

static bool take(const void *stream, bool may_wait) {
    stream = real_stream(stream);
    __semihost_lock();
    if (may_wait)
        await_stream(stream, holder_of);
    bool is_free = !holder_of(stream);
    struct hold *hold = is_free ? __semihost_allocate(sizeof *hold) : NULL;
    if (hold) {
        *hold = (struct hold){holds, stream, __semihost_thread};
        holds = hold;
    }
    __semihost_unlock();
    return is_free;
}

/* With no stream, it gives up any one. False if the running thread has none. */
static bool give_up(const void *stream) {
    struct hold **link = &holds;
    while (*link && ((*link)->thread != __semihost_thread || (stream && (*link)->stream != stream)))
        link = &(*link)->next;
    struct hold *hold = *link;
    if (!hold)
        return false;
    *link = hold->next;
    stream = hold->stream;
    __semihost_release(hold);
    pass_on(stream);
    return true;
}

WRAPPER(void, flockfile, FILE *stream) {
    take(stream, true);
}

WRAPPER(int, ftrylockfile, FILE *stream) {
    return !take(stream, false);
}

WRAPPER(void, funlockfile, FILE *stream) {
    __semihost_lock();
    give_up(real_stream(stream));
    __semihost_unlock();
}

void __semihost_leave_streams(void) {
    forget_calls(UINTPTR_MAX);
    while (give_up(NULL)) {
    }
}
