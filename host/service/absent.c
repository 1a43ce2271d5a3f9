/* Built in place of the rest of this folder on a system other than Linux, whose /proc the service
 * needs. Programs then use the 24 operations, as under any other host. */
#include <errno.h>
#include <stddef.h>
#include <unistd.h>

#include "service.h"

bool can_have_service(void) {
    return false;
}

bool start_service(const struct service_settings *settings) {
    (void)settings;
    errno = ENOSYS;
    return false;
}

void tell_service_of_emulator(pid_t emulator) {
    (void)emulator;
}

const char *call_in_service(void) {
    return NULL;
}

bool has_made_exec(void) {
    return false;
}

bool pass_signal_on(int number, pid_t sender) {
    (void)number, (void)sender;
    return false;
}

bool is_signal_waiting(int number) {
    (void)number;
    return false;
}

bool service_has_ended(void) {
    return false;
}

int stop_service(bool spare_commands) {
    (void)spare_commands;
    return 0;
}

const struct offspring *offspring(void) {
    return NULL;
}

bool is_run_over(void) {
    return false;
}

pid_t child_id(void) {
    return 0;
}

bool child_has_own_errors(void) {
    return false;
}

void end_child(int exit_status, int signal_number) {
    _exit(signal_number ? 128 + signal_number : exit_status);
}

void lose_child(int status, const char *reason) {
    (void)reason;
    _exit(status);
}

pid_t fork_kept(int *to_keeper) {
    *to_keeper = -1;
    return fork();
}
