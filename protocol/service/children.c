/* The processes that the program has started. */
#include "protocol/service/ask.h"

int __semihost_wait_child(int process, int *status, int options) {
    int32_t real = 0;
    int child = (int)ASK(SERVICE_WAITPID, .numbers = {process, options}, .answer = &real,
                         .room = sizeof real);
    *status = real;
    return child;
}
