/* The host's iconv. A converter is known to the program by its place in a table. */
#include <iconv.h>
#include <stdlib.h>
#include <string.h>

#include "handlers.h"
#include "numbers.h"

static struct converter {
    iconv_t descriptor;
    bool is_open, is_lenient; /* As with //TRANSLIT or //IGNORE. */
} * converters;
static size_t count;
static struct service_converted last;

static struct converter *free_place(void) {
    for (size_t i = 0; i < count; i++)
        if (!converters[i].is_open)
            return &converters[i];
    struct converter *more = realloc(converters, (count + 1) * sizeof *more);
    if (!more)
        return NULL;
    converters = more;
    converters[count].is_open = false;
    return &converters[count++];
}

int64_t serve_iconv_open(struct call *call) {
    const char *to = take_text(call), *from = take_text(call);
    struct converter *place = to && from ? free_place() : NULL;
    if (!place)
        return -1;
    place->descriptor = iconv_open(to, from);
    place->is_lenient = strcasestr(to, "TRANSLIT") || strcasestr(to, "IGNORE");
    place->is_open = (intptr_t)place->descriptor != -1;
    return place->is_open ? place - converters : -1;
}

struct buffers {
    char *in, *out;
    size_t left, room;
};

static int convert(iconv_t descriptor, char **in, size_t *left, struct buffers *buffers) {
    size_t inexact = iconv(descriptor, in, left, &buffers->out, &buffers->room);
    if (inexact == (size_t)-1)
        return errno;
    last.inexact += inexact;
    return 0;
}

/* A piece of a longer text may end within a character. A lenient iconv would fail there, and not
 * say how many it had converted inexactly, or that //IGNORE had skipped some. So it gets one at a
 * time. */
static int convert_piece(iconv_t descriptor, struct buffers *buffers) {
    for (size_t size = 1; size <= buffers->left;) {
        size_t left = size;
        int error = convert(descriptor, &buffers->in, &left, buffers);
        buffers->left -= size - left;
        if (error == EILSEQ && !left)
            last.has_skipped = true;
        else if (error && error != EINVAL)
            return error;
        size = left + 1;
    }
    return 0;
}

static int64_t answer_with_text(struct call *call, const struct converter *converter,
                                int64_t step) {
    iconv_t descriptor = converter->descriptor;
    ssize_t room = open_answer(call);
    if (room < 0)
        return -1;
    struct buffers buffers = {(char *)call->payload, call->answer, call->size, room};
    last = (struct service_converted){0};
    int error = 0;
    if (step == SERVICE_ICONV_FINISH)
        error = convert(descriptor, NULL, NULL, &buffers);
    else if (step == SERVICE_ICONV_PIECE && converter->is_lenient)
        error = convert_piece(descriptor, &buffers);
    else if (buffers.left)
        error = convert(descriptor, &buffers.in, &buffers.left, &buffers);
    if (step == SERVICE_ICONV_PIECE && error == EINVAL) /* The next piece has the rest of it. */
        error = 0;
    last.error = error ? error_for_target(error) : 0;
    last.left = (uint32_t)buffers.left;
    call->answer_size = room - buffers.room;
    bool has_more = last.error || last.left || last.inexact || last.has_skipped;
    return (int64_t)call->answer_size + (has_more ? SERVICE_UNFINISHED : 0);
}

int64_t serve_iconv(struct call *call) {
    uint64_t place = call->request.numbers[0];
    if (place >= count || !converters[place].is_open)
        return refuse(EBADF);
    iconv_t descriptor = converters[place].descriptor;
    switch (call->request.numbers[1]) {
    case SERVICE_ICONV_REST:
    case SERVICE_ICONV_PIECE:
    case SERVICE_ICONV_FINISH:
        return answer_with_text(call, &converters[place], call->request.numbers[1]);
    case SERVICE_ICONV_OUTCOME:
        return answer_with(call, &last, sizeof last);
    case SERVICE_ICONV_RESET:
        return iconv(descriptor, NULL, NULL, NULL, NULL) == (size_t)-1 ? -1 : 0;
    case SERVICE_ICONV_CLOSE:
        converters[place].is_open = false;
        return iconv_close(descriptor);
    default:
        return refuse(EINVAL);
    }
}
