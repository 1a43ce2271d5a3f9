/* The requests that the standard streams and files share. */
#include "protocol/service/ask.h"

static inline long ask_about_handle(int handle, struct question *question) {
    struct host_file file;
    file.number = (int16_t)handle;
    question->file = &file;
    long answer = __semihost_ask(question);
    question->file = NULL;
    return answer;
}

#define ASK_ABOUT_HANDLE(handle, ...)                                                              \
    ask_about_handle(handle, &(struct question){.call = __VA_ARGS__})

long __semihost_ask_to_read(int handle, void *data, size_t size, long offset) {
    return ASK_ABOUT_HANDLE(handle, SERVICE_READ, .numbers = {offset, handle == 0}, .answer = data,
                            .room = size);
}

long __semihost_ask_to_write(int handle, const void *data, size_t size, long offset) {
    return ASK_ABOUT_HANDLE(handle, SERVICE_WRITE, .numbers = {offset}, .last = {data, size});
}

long __semihost_ask_to_seek(int handle, long offset, int whence) {
    return ASK_ABOUT_HANDLE(handle, SERVICE_LSEEK, .numbers = {offset, whence});
}
