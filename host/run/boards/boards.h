/* The machines that a program can be run on. */
#ifndef RUN_BOARDS_H
#define RUN_BOARDS_H

#include "host/run/image/image.h"

struct memory {
    uint64_t start, size;
};

struct board {
    const char *name;
    enum core oldest, newest;  /* The programs that it runs. */
    const char *options[7];    /* For QEMU. */
    struct memory memories[7]; /* On M profile, it boots from the first. */
    uint64_t boot_register;    /* One that moves that address, where QEMU's property does not. */
    /* Which values of -cpu it takes: none that it needs, the newest of each kind, or all. */
    enum { OWN_CPU, NEWEST_CPUS, ANY_CPU } cpus;
    bool has_network_card, boots_from_alias, needs_loader;
    bool is_secure; /* Its core starts in Secure state. */
    /* By the image or the user. A RISC-V program with libgloss's start-up code fits low RAM too,
     * but expects a loader to give it a stack, and would fault for ever. */
    bool must_be_named;
    /* For a program with threads or timers: a machine with the same RAM and a timer, or none. */
    const char *options_with_timer[5];
    const char *chatter; /* A line that QEMU prints on every start. */
};

/* The row of that name for this kind of core, or null. */
const struct board *find_board(const char *name, enum core core);
/* The board that the image names, or else the first that it fits; null if there is none. */
const struct board *choose_board(const struct image *image);
/* Whether the image has its vectors where that board looks for them, or needs none. */
bool boots(const struct board *board, const struct image *image);
void print_boards(void);

#endif
