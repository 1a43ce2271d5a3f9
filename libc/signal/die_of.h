/* Death by a signal. */
#ifndef SEMIHOST_DIE_OF_H
#define SEMIHOST_DIE_OF_H

#include "libc/die.h"
#include "libc/signal/numbers.h"
#include "libc/stdio/rescue.h"

static inline _Noreturn int die_of(int number) {
    __semihost_rescue_stdout();
    __semihost_die(128 + __semihost_signal_on_linux(number));
}

#endif
