/* The standard streams. The emulator and the service have the same three, with one offset each. */
#include "protocol/service/ask.h"

/* Tells semihost-run that this program finds out for itself when a pipe is closed or full. The
 * section is not loaded. */
__asm__(".pushsection " SERVICE_STREAMS_SECTION ", \"\", %progbits\n.byte 0\n.popsection");

long __semihost_service_retry(int stream, void *data, size_t size) {
    struct host_file file;
    file.number = (int16_t)stream;
    struct question question = {SERVICE_WRITE, &file, {SERVICE_OWN_OFFSET}, .last = {data, size}};
    if (stream == 0) {
        question.call = SERVICE_READ;
        question.numbers[1] = true;
        question.last.size = 0;
        question.answer = data;
        question.room = size;
    }
    return __semihost_ask(&question);
}

long __semihost_service_seek_stream(int stream, long offset, int whence) {
    struct host_file file;
    file.number = (int16_t)stream;
    return __semihost_served() ? __semihost_service_seek(&file, offset, whence) : -ESPIPE;
}
