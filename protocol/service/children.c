/* The processes that the program has started. */
#include "protocol/service/ask.h"

int __semihost_wait_child(int process, int *status, int options, bool as_waitid) {
    int32_t real = 0;
    int child = (int)ASK(SERVICE_WAITPID, .numbers = {process, options, as_waitid}, .answer = &real,
                         .room = sizeof real);
    *status = real;
    return child;
}

int __semihost_signal_child(int process, int number) {
    return (int)ASK(SERVICE_KILL, .numbers = {process, number, 1});
}
