/* The service, as the runner sees it. It makes the program's calls for it, in a process of its own.
 * That process has the program's working directory, umask, files and locks, and is the parent of
 * its commands. So a call may wait as long as it likes, and all is undone by ending the process. */
#ifndef SERVICE_SERVICE_H
#define SERVICE_SERVICE_H

#include <stdbool.h>
#include <stddef.h>
#include <stdint.h>
#include <sys/types.h>

#include "protocol/service/wire.h"

/* The descriptors above the standard three that the runner was started with. */
struct inherited {
    int *numbers;
    size_t count;
};

/* What the runner does for a child of fork, which needs an emulator of its own. */
struct forking {
    struct service_region regions[SERVICE_MOST_REGIONS]; /* As in service_snapshot. */
    /* In the child's server. It gives the child's `processor_time`. */
    const _Atomic int64_t *(*prepare)(void);
    /* In a process of its own, whose standard error leads to the child's. It runs the program, and
     * ends by one of the two functions for that, below. */
    void (*supervise)(void);
};

struct service_settings {
    const struct forking *forking; /* Null if there can be no fork. */
    struct inherited inherited;
    bool tells_events;    /* The program knows the results of service_event. */
    bool may_restart;     /* The program may reset the core, and start again. */
    char **environment;   /* The program's. */
    int environment_file; /* The same, as the program reads it. */
    bool closed[3];       /* The standard streams that the runner was started without. */
    bool detached;        /* From the terminal, whose Ctrl-C is for a debugger. */
    bool has_slow_traps;  /* As a board has. */
    bool has_seed;
    uint32_t seed;
    /* Null, unless the clocks follow the emulator's count of instructions. In nanoseconds. */
    const _Atomic int64_t *processor_time;
    /* Unless it is null, this is run before each call, in the service's process. */
    void (*catch_up)(void *context, bool about_to_print);
    void *context;
};

/* Whether this system has what it needs. */
bool can_have_service(void);
/* Starts it with the runner's present streams and signal settings, and leaves its folder open for
 * the emulator to inherit. False, with errno, if that fails. */
bool start_service(const struct service_settings *settings);
/* For getrusage. */
void tell_service_of_emulator(pid_t emulator);
/* The name of the call that it is making now, or null. */
const char *call_in_service(void);
/* Whether a command has taken the program's place. */
bool has_made_exec(void);
/* For a handler: sends the program a signal that the runner has got. False if it does not want it.
 */
bool pass_signal_on(int number, pid_t sender);
/* Whether it has yet to take such a one. */
bool is_signal_waiting(int number);
/* To be asked after SIGCHLD. */
bool service_has_ended(void);
/* Ends it, and unless `spare_commands` is set, every process that came from it. That happens too if
 * the runner ends in any other way. Gives the signal that had killed it before, or 0. */
int stop_service(bool spare_commands);

/* What has become of the children of fork, theirs included. */
struct offspring {
    _Atomic int count;
    /* The first that has come to no end of its own: its id, or 0; and the runner's status. */
    _Atomic pid_t lost;
    int status;
    char reason[256];
};
/* Null if there can be no fork. */
const struct offspring *offspring(void);
/* Whether the runner has stopped the service. A child may live on after that. */
bool is_run_over(void);

/* These four are for the supervisor of a child. */
pid_t child_id(void);
bool child_has_own_errors(void); /* It has redirected its standard error. */
_Noreturn void end_child(int exit_status, int signal_number);
_Noreturn void lose_child(int status, const char *reason);

/* Like fork, for a child that starts processes of its own. The id is that of a keeper between the
 * two. It kills them all, and ends, once the child has ended or `to_keeper` has been shut down.
 * Without the service this is a plain fork, and `to_keeper` is -1. */
pid_t fork_kept(int *to_keeper);

#endif
