/* The scripted host's side of the trap, and its operations other than those on open files. */
#include "scripted_host.h"

#include <semihost.h>
#include <sys/wait.h>

#include "library.h"

enum { TRAP_MS = 5, FIRST_TIME = 1800000000 };

struct scripted_host host;

static intptr_t run_command(const char *command) {
    double seconds;
    if (has(FILE_IO))
        return fail_with(EPERM);
    host.commands++;
    if (has(WINDOWS_SHELL)) /* It does no arithmetic, and gives the bare exit code. */
        return strchr(command, '$') ? 0 : WEXITSTATUS(system(command));
    if (sscanf(command, "exec 2>/dev/null sleep %lf", &seconds) != 1)
        return system(command);
    host.now_ms += (int64_t)(seconds * 1000) + 1;
    return 0;
}

static size_t characters_in(const char *text) {
    size_t count = 0;
    for (; *text; text++)
        count += (*text & 0xc0) != 0x80;
    return count;
}

static intptr_t give_command_line(uintptr_t *block) {
    if (!host.command_line)
        return has(RENODE) ? 0 : -1;
    size_t length = strlen(host.command_line);
    if (has(PYTHON)) {
        length = characters_in(host.command_line);
        length = length < block[1] ? length : block[1] - 1;
    }
    if (length >= block[1])
        return has(OPENOCD) ? -1 : fail_with(has(RENODE) ? EOVERFLOW : E2BIG);
    snprintf((char *)block[0], length + 1, "%s", host.command_line);
    block[1] = length - has(PYTHON) + has(OPENOCD | RENODE);
    return 0;
}

static intptr_t end_run(uintptr_t operation, const uintptr_t *block) {
    if (has(RUNS_ON_AFTER_EXIT))
        host.exits++;
    if (host.exits)
        return 0;
    if (block[0] != SEMIHOST_EXIT_NORMAL)
        _exit(2); /* A failed check gives 1. */
    _exit(operation == SEMIHOST_SYS_EXIT ? 0 : (int)block[1]);
}

static intptr_t remove_name(const char *name) {
    return result_of((has(FILE_IO | RENODE | NO_CONSOLE) ? unlink : remove)(name));
}

static intptr_t read_clock(uintptr_t operation, uintptr_t *block) {
    int64_t now = has(STUCK_CLOCKS) ? 0 : host.now_ms,
            frequency = has(FAST_TICKS) ? 1000000000000 : 1000000000;
    if (operation == SEMIHOST_SYS_CLOCK)
        return now / (has(CPU_CLOCK) ? 200 : 10);
    if (operation == SEMIHOST_SYS_TIME)
        return FIRST_TIME + now / 1000;
    if (operation == SEMIHOST_SYS_TICKFREQ)
        return frequency;
    block[0] = now * (frequency / 1000);
    return 0;
}

static intptr_t serve(uintptr_t operation, uintptr_t *block) {
    switch (operation) {
    case SEMIHOST_SYS_OPEN:
        CHECK(strlen((char *)block[0]) == block[2]);
        return serve_open((char *)block[0], block[1]);
    case SEMIHOST_SYS_CLOSE:
        return serve_close((intptr_t)block[0]);
    case SEMIHOST_SYS_WRITE:
    case SEMIHOST_SYS_READ:
        return serve_transfer(operation == SEMIHOST_SYS_WRITE, block);
    case SEMIHOST_SYS_ISERROR:
        return has(OPENOCD) ? block[0] != 0 : (intptr_t)block[0] < 0;
    case SEMIHOST_SYS_ISTTY:
        return serve_istty((intptr_t)block[0]);
    case SEMIHOST_SYS_SEEK:
        return serve_lseek((intptr_t)block[0], block[1]);
    case SEMIHOST_SYS_FLEN:
        return serve_flen((intptr_t)block[0]);
    case SEMIHOST_SYS_TMPNAM:
        snprintf((char *)block[0], block[2], "/tmp/qemu-%x%02x", getpid(), (unsigned)block[1]);
        return 0;
    case SEMIHOST_SYS_REMOVE:
        return remove_name((char *)block[0]);
    case SEMIHOST_SYS_RENAME:
        return result_of(rename((char *)block[0], (char *)block[2]));
    case SEMIHOST_SYS_SYSTEM:
        return run_command((char *)block[0]);
    case SEMIHOST_SYS_ERRNO:
        return host.constant_errno == TRUE_ERRNO ? host.error : host.constant_errno;
    case SEMIHOST_SYS_GET_CMDLINE:
        return give_command_line(block);
    case SEMIHOST_SYS_EXIT:
    case SEMIHOST_SYS_EXIT_EXTENDED:
        return end_run(operation, block);
    case SEMIHOST_SYS_CLOCK:
    case SEMIHOST_SYS_TIME:
    case SEMIHOST_SYS_ELAPSED:
    case SEMIHOST_SYS_TICKFREQ:
        return read_clock(operation, block);
    default:
        CHECK(!"an operation that may abort or halt a host");
        return -1;
    }
}

static intptr_t only_print(uintptr_t operation, const char *byte) {
    if (operation == SEMIHOST_SYS_WRITEC)
        strncat(host.output[0], byte, 1);
    return 0;
}

intptr_t semihost_trap(uintptr_t operation, uintptr_t parameter) {
    host.now_ms += TRAP_MS;
    CHECK(operation < OPERATIONS);
    if (has(ONLY_PRINTS))
        return only_print(operation, (const char *)parameter);
    enum refusal refusal = host.refusals[operation];
    host.complaints += refusal != SERVED;
    if (refusal == OWN_NUMBER)
        return (intptr_t)operation;
    if (refusal != SERVED)
        return refusal == MINUS_ONE ? -1 : fail_with(ENOTSUP);
    int saved_errno = errno;
    intptr_t result = serve(operation, (uintptr_t *)parameter);
    errno = saved_errno;
    return result;
}

/* The status that the tests know a parked core by, after one exit at most. */
void __semihost_die(int status) {
    _exit(status);
}

void __semihost_park(void) {
    _exit(host.exits > 1 ? 98 : 99);
}
