/* What an image says of itself: see protocol/record.h. */
#ifndef RUN_RECORD_H
#define RUN_RECORD_H

#include "host/common/support.h"

/* Places in the library, each with its symbol. */
#define ALL_HOOKS(HOOK)                                                                            \
    HOOK(TRAP, semihost_trap)                                                                      \
    HOOK(TRAP_RETURN, __semihost_trap_return)                                                      \
    HOOK(LINK, __semihost_link)                                                                    \
    HOOK(DIE, __semihost_die)                                                                      \
    HOOK(FAULT, __semihost_fault_arrives)                                                          \
    HOOK(SHADOWS, __semihost_shadows)                                                              \
    HOOK(WAIT, __semihost_wait)                                                                    \
    HOOK(LEAN_WAIT, __semihost_lean_wait)                                                          \
    HOOK(WAIT_FOR_FILES, __semihost_wait_for_files)                                                \
    HOOK(GET_USAGE, getrusage)                                                                     \
    HOOK(TICK, __semihost_start_ticking)                                                           \
    HOOK(USE_STACK, __semihost_use_stack)

#define AS_CONSTANT(name, symbol) HOOK_##name,
enum hook { ALL_HOOKS(AS_CONSTANT) HOOKS };
#undef AS_CONSTANT
extern const char *const hook_symbols[HOOKS];

struct record {
    const char *version, *cpu, *libc, *link; /* Null if it does not say. */
    const char *arch;                        /* The same. GCC's full -march for that CPU. */
    uint64_t hooks[HOOKS];                   /* 0 for one that is not linked. */
    bool has_service;
    bool knows_events;  /* Those of wire.h. */
    bool exact_streams; /* It finds out for itself when a pipe is closed or full. */
    bool inherits;      /* By SERVICE_INHERIT, so QEMU need not hold the caller's descriptors. */
    bool reads_environment; /* From RUNNER_PATH, unless it gets the service. */
    bool own_layout;        /* It has the heap and the stack of our linker scripts. */
    bool takes_signals;     /* From other processes, by SERVICE_ATTEND. */
    bool has_threads, forks;
    bool is_by_lld;
    bool is_check; /* One of a build system's. */
};

/* Null, or what is wrong. The record points into `bytes`. */
const char *parse_record(struct record *record, const uint8_t *bytes, size_t size, size_t word);

#endif
