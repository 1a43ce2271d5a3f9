/* The exec family. For a child of fork the host makes a real exec. But nothing can take the place
 * of the first process on its core. So the host runs the file as a command, and the run ends as
 * that does. The command waits until the program has let go of its files, since it may want the
 * same lock or port. */
#include <stdarg.h>
#include <sys/wait.h>
#include <unistd.h>

#include "libc/command/program.h"
#include "libc/die.h"
#include "libc/schedule/machine.h"
#include "protocol/memory.h"
#include "syscalls/descriptor/table.h"
#include "syscalls/process/process.h"

/* Linked only for --coverage, whose counts no exit function will write now. */
void __wrap___gcov_dump(void) __attribute__((weak));
void __wrap___gcov_reset(void) __attribute__((weak));

UNLESS_LINKED void __semihost_stop_threads(void) {}
UNLESS_LINKED void __semihost_pass_alarm_on(void) {}

UNLESS_LINKED bool __semihost_is_child(void) {
    return false;
}

static _Noreturn void end_with(int process) {
    enum { STATUS_LOST = 125, LINUX_SIGCONT = 18 };
    __semihost_stop_threads();
    if (__wrap___gcov_dump)
        __wrap___gcov_dump();
    /* A pipe would never show its end while the program still held it. */
    for (int fd = 0; fd < __semihost_descriptors.size; fd++)
        if (file_of(fd))
            __semihost_close(fd);
    __semihost_signal_child(process, LINUX_SIGCONT);
    int status;
    int ended;
    while ((ended = __semihost_wait_child(process, &status, 0, false)) == -EINTR) {
    }
    if (ended != process)
        __semihost_die(STATUS_LOST);
    if (WIFSIGNALED(status))
        __semihost_die(128 + WTERMSIG(status));
    _exit(WEXITSTATUS(status));
}

/* It returns only if it fails. */
static int replace_child(struct program_request *request) {
    request->program.manner = HOST_REPLACES;
    if (__wrap___gcov_dump)
        __wrap___gcov_dump();
    int error = __semihost_start_command(&request->command);
    if (__wrap___gcov_dump)
        __wrap___gcov_reset();
    return error;
}

static int run(const char *name, bool searches, char *const arguments[],
               char *const environment[]) {
    struct program_request request = {.program = {.arguments = arguments,
                                                  .searches = searches,
                                                  .takes_scripts = searches,
                                                  .manner = HOST_WAITS}};
    __semihost_lock();
    __semihost_pass_alarm_on();
    int error = __semihost_prepare_program(&request, name, environment);
    if (!error && __semihost_is_child())
        error = replace_child(&request);
    int process = error ? error : __semihost_start_command(&request.command);
    request.program.manner = HOST_RUNS;
    if (process == -ENOSYS && !error) /* The runner may be of an earlier release. */
        process = __semihost_start_command(&request.command);
    __semihost_release(request.command.files);
    if (process >= 0)
        end_with(process);
    return (int)__semihost_leave(process);
}

OVERRIDABLE int _execve(const char *name, char *const arguments[], char *const environment[]) {
    return run(name, false, arguments, environment);
}

OVERRIDABLE int execv(const char *name, char *const arguments[]) {
    return run(name, false, arguments, OWN_ENVIRONMENT);
}

OVERRIDABLE int execvp(const char *name, char *const arguments[]) {
    return run(name, true, arguments, OWN_ENVIRONMENT);
}

OVERRIDABLE int execvpe(const char *name, char *const arguments[], char *const environment[]) {
    return run(name, true, arguments, environment);
}

/* The arguments are `first` and the `rest`, up to a null one. An environment may follow that. */
static int run_list(const char *name, bool searches, bool has_environment, const char *first,
                    va_list rest) {
    size_t count = 0;
    va_list copy;
    va_copy(copy, rest);
    for (const char *next = first; next; next = va_arg(copy, char *))
        count++;
    va_end(copy);
    char *arguments[count + 1];
    arguments[0] = (char *)first;
    for (size_t i = 1; i <= count; i++)
        arguments[i] = va_arg(rest, char *);
    return run(name, searches, arguments,
               has_environment ? va_arg(rest, char **) : OWN_ENVIRONMENT);
}

#define WITH_LIST(function, searches, has_environment)                                             \
    OVERRIDABLE int function(const char *name, const char *first, ...) {                           \
        va_list rest;                                                                              \
        va_start(rest, first);                                                                     \
        int result = run_list(name, searches, has_environment, first, rest);                       \
        va_end(rest);                                                                              \
        return result;                                                                             \
    }

WITH_LIST(execl, false, false)
WITH_LIST(execle, false, true)
WITH_LIST(execlp, true, false)
