/* The host's iconv. */
#include "protocol/service/ask.h"

int __semihost_open_converter(const char *to, const char *from) {
    return (int)ASK(SERVICE_ICONV_OPEN, .first = bytes_of(to), .last = bytes_of(from));
}

int __semihost_close_converter(long converter) {
    return (int)ASK(SERVICE_ICONV, .numbers = {converter, SERVICE_ICONV_CLOSE});
}

int __semihost_reset_converter(long converter) {
    return (int)ASK(SERVICE_ICONV, .numbers = {converter, SERVICE_ICONV_RESET});
}

static int step(long converter, enum service_iconv which, struct bytes text,
                struct host_buffer *out, struct service_converted *outcome) {
    *outcome = (struct service_converted){0};
    long size = ASK(SERVICE_ICONV, .numbers = {converter, which}, .last = text, .answer = out->next,
                    .room = out->left < SERVICE_MOST_BYTES ? out->left : SERVICE_MOST_BYTES);
    if (size < 0)
        return (int)size;
    out->next += size & ~SERVICE_UNFINISHED;
    out->left -= size & ~SERVICE_UNFINISHED;
    if (!(size & SERVICE_UNFINISHED))
        return 0;
    return (int)ASK(SERVICE_ICONV, .numbers = {converter, SERVICE_ICONV_OUTCOME}, .answer = outcome,
                    .room = sizeof *outcome);
}

/* A caller may offer all of a long text again and again, with a small buffer, or to get past each
 * bad byte. So it is sent in pieces, of about as much as could fit. */
static size_t piece_for(size_t room) {
    enum { LEAST = 64, MOST = 32 * 1024, MOST_SHRINKING = 4 };
    return room < MOST / MOST_SHRINKING ? LEAST + room * MOST_SHRINKING : MOST;
}

long __semihost_convert(long converter, struct host_buffer *in, struct host_buffer *out) {
    struct service_converted outcome;
    if (!in) {
        int error = step(converter, SERVICE_ICONV_FINISH, (struct bytes){0}, out, &outcome);
        return error ? error : outcome.error ? -outcome.error : (long)outcome.inexact;
    }
    long inexact = 0;
    for (bool has_skipped = false;;) {
        bool is_rest = in->left <= piece_for(out->left);
        struct bytes text = {in->next, is_rest ? in->left : piece_for(out->left)};
        int error = step(converter, is_rest ? SERVICE_ICONV_REST : SERVICE_ICONV_PIECE, text, out,
                         &outcome);
        if (error)
            return error;
        in->next += text.size - outcome.left;
        in->left -= text.size - outcome.left;
        inexact += (long)outcome.inexact;
        has_skipped |= outcome.has_skipped;
        if (outcome.error)
            return -outcome.error;
        if (is_rest)
            return has_skipped ? -EILSEQ : inexact;
        if (outcome.left == text.size) /* No character is as long as a piece. */
            return -EILSEQ;
    }
}
