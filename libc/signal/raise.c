#include <reent.h>

#include "libc/signal/signals.h"

#pragma weak __semihost_deliver

OVERRIDABLE int _raise_r(struct _reent *reent, int number) {
    (void)reent;
    return __semihost_deliver && is_signal(number) ? __semihost_deliver(number)
                                                   : _kill(_getpid(), number);
}

OVERRIDABLE int raise(int number) {
    return _raise_r(_REENT, number);
}
