/* Signals that have been sent, and not yet acted on. */
#include "libc/signal/signals.h"

struct receiver __semihost_receiver;
volatile sigset_t __semihost_pending_for_all;

/* Of the latest of each kind. */
static uint8_t codes[NSIG];
static union sigval values[NSIG];

UNLESS_LINKED void __semihost_hold_tick(bool holds) {
    (void)holds;
}

void __semihost_make_pending(volatile sigset_t *set, int number, int code, union sigval value) {
    __semihost_hold_tick(true);
    if (!(*set & bit_of(number))) {
        codes[number] = (uint8_t)code;
        values[number] = value;
    }
    *set |= bit_of(number);
    __semihost_hold_tick(false);
}

bool __semihost_take_signal(sigset_t among, siginfo_t *information) {
    volatile sigset_t *own = &__semihost_receiver.pending;
    int number = 1;
    if (!(pending_signals() & among))
        return false;
    __semihost_hold_tick(true);
    while (number < NSIG && !(pending_signals() & among & bit_of(number)))
        number++;
    if (number < NSIG) {
        *(*own & bit_of(number) ? own : &__semihost_pending_for_all) &= ~bit_of(number);
        *information = (siginfo_t){.si_signo = number, .si_code = codes[number]};
        if (codes[number] == SI_USER)
            information->si_pid = values[number].sival_int;
        else
            information->si_value = values[number];
    }
    __semihost_hold_tick(false);
    return number < NSIG;
}
