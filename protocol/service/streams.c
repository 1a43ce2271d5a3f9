/* The standard streams. The emulator and the service have the same three, with one offset each. The
 * data goes by the emulator's, but that cannot say why a transfer has moved nothing. So such a one
 * is made again by the service, which can. */
#include "protocol/service/ask.h"

RECORD_FACT("exact_streams");

long __semihost_service_read_input(void *data, size_t size) {
    size_t left = semihost_sys_read(__semihost_console(0), data, size);
    return left < size ? (long)(size - left)
                       : __semihost_ask_to_read(0, data, size, SERVICE_OWN_OFFSET);
}

long __semihost_service_retry_output(int stream, const void *data, size_t size, size_t left) {
    (void)left;
    return __semihost_ask_to_write(stream, data, size, SERVICE_OWN_OFFSET);
}

long __semihost_service_seek_stream(int stream, long offset, int whence) {
    return __semihost_ask_to_seek(stream, offset, whence);
}
