/* Sets of signals. */
#include "libc/signal/signals.h"

OVERRIDABLE int sigemptyset(sigset_t *set) {
    *set = 0;
    return 0;
}

OVERRIDABLE int sigfillset(sigset_t *set) {
    *set = ~(sigset_t)0;
    return 0;
}

OVERRIDABLE int sigaddset(sigset_t *set, int number) {
    if (!is_signal(number))
        return (int)__semihost_result(-EINVAL);
    *set |= bit_of(number);
    return 0;
}

OVERRIDABLE int sigdelset(sigset_t *set, int number) {
    if (!is_signal(number))
        return (int)__semihost_result(-EINVAL);
    *set &= ~bit_of(number);
    return 0;
}

OVERRIDABLE int sigismember(const sigset_t *set, int number) {
    return is_signal(number) ? (*set & bit_of(number)) != 0 : (int)__semihost_result(-EINVAL);
}
