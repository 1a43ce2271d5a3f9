#include <reent.h>

#include "libc/signal/signals.h"

UNLESS_LINKED int __semihost_deliver(int number) {
    return _kill(_getpid(), number);
}

OVERRIDABLE int _raise_r(struct _reent *reent, int number) {
    (void)reent;
    return is_signal(number) ? __semihost_deliver(number) : _kill(_getpid(), number);
}

OVERRIDABLE int raise(int number) {
    return _raise_r(_REENT, number);
}
