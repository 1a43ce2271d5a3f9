/* Signals, turned into something that poll can wait for. */
#ifndef RUN_SIGNALS_H
#define RUN_SIGNALS_H

#include <stdbool.h>

/* Gives a descriptor that is readable after a child has ended or a request to stop has come. */
int watch_signals(void);
/* Empties that descriptor. Gives the signal that asked the runner to stop, or 0.
 *
 * A signal that the program handles is passed on to it instead. But a loop that makes no call may
 * never take it, and Ctrl-C must still end that. So one that is left waiting is a request after
 * all. */
int take_signals(void);
/* In how many milliseconds to call that again, at the latest. */
int patience_for_signal(void);
/* In a child that would set handlers of its own: keeps from it the requests that the caller
 * ignores, as under nohup; or all of them, if they `are_for_program`. */
void block_requests(bool are_for_program);
/* Ends the runner as that signal would have, but with no core file. */
_Noreturn void die_of(int number);
/* Ends it as that failure to write the output would have ended the program. */
_Noreturn void die_of_write_error(int error);

#endif
