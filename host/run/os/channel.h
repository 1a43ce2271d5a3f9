/* A connection on which another program sends messages. */
#ifndef RUN_CHANNEL_H
#define RUN_CHANNEL_H

#include "host/common/support.h"

struct channel {
    int fd, other_end; /* `fd` is -1 once the other program has closed it. */
    size_t length;
    char text[8192];
};

/* `other_end` is inherited. */
void open_channel(struct channel *channel);
/* Takes in some of what has arrived, without waiting. False if nothing has. */
bool receive(struct channel *channel);
/* Waits until there is something to receive. False if it has ended, or the time has passed. */
bool await_channel(const struct channel *channel, int64_t deadline_ms);
/* Removes the text up to the next `end` and gives it, on the heap. Null if it is not all here. */
char *take_until(struct channel *channel, char end);

#endif
