/* Follows the program into some of its functions, and out again. */
#ifndef PLUGIN_FOLLOW_H
#define PLUGIN_FOLLOW_H

#include "qemu.h"
#include "shared.h"

/* One that has not returned yet. */
struct call {
    enum function function;
    uint64_t stack, return_address;
    int64_t notes[3]; /* For its follower. They start as 0. */
};

struct follower {
    /* `outer` is the followed call that this one is made from, or null. True to see it return. */
    bool (*enter)(struct call *call, struct call *outer);
    void (*leave)(const struct call *call);
};

/* `translate_again` is called when code that has been translated already needs a callback. */
void open_calls(void (*translate_again)(void));
void follow(enum function function, struct follower follower);
/* To be called for each block, as it is translated. */
void watch_block(struct block *block);

#endif
