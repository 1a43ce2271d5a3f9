/* The standard streams. The emulator and the service have the same three, with one offset each. The
 * data goes by the emulator's, but that cannot say why a transfer has moved nothing. So such a one
 * is made again by the service, which can. */
#include "protocol/service/ask.h"

TELL_RUNNER(SERVICE_STREAMS_SECTION);

static long ask_about_stream(int stream, struct question *question) {
    struct host_file file;
    file.number = (int16_t)stream;
    question->file = &file;
    return __semihost_ask(question);
}

#define ASK_ABOUT_STREAM(stream, ...)                                                              \
    ask_about_stream(stream, &(struct question){.call = __VA_ARGS__})

long __semihost_service_read_input(void *data, size_t size) {
    size_t left = semihost_sys_read(__semihost_console(0), data, size);
    if (left < size)
        return (long)(size - left);
    return ASK_ABOUT_STREAM(0, SERVICE_READ, .numbers = {SERVICE_OWN_OFFSET, true}, .answer = data,
                            .room = size);
}

long __semihost_service_retry_output(int stream, const void *data, size_t size, size_t left) {
    (void)left;
    return ASK_ABOUT_STREAM(stream, SERVICE_WRITE, .numbers = {SERVICE_OWN_OFFSET},
                            .last = {data, size});
}

long __semihost_service_seek_stream(int stream, long offset, int whence) {
    return ASK_ABOUT_STREAM(stream, SERVICE_SEEK, .numbers = {offset, whence});
}
