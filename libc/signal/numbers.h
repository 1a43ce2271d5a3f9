/* Between newlib's numbers for signals and Linux's. */
#ifndef SEMIHOST_SIGNAL_NUMBERS_H
#define SEMIHOST_SIGNAL_NUMBERS_H

/* No two signals have the same number there. */
int __semihost_signal_on_linux(int number);

#endif
