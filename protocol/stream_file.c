/* The standard streams as open files. A program that only prints has no use for these. */
#include "protocol/host.h"

struct host_file *__semihost_stream_file(int stream) {
    static struct host_file files[3];
    struct host_file *file = &files[stream];
    file->offset = HOST_KEEPS_OFFSET;
    file->stream = (uint8_t)(stream + 1);
    file->number = (int16_t)stream;
    return file;
}
