/* Signals, turned into something that poll can wait for. */
#ifndef RUN_SIGNALS_H
#define RUN_SIGNALS_H

/* Gives a descriptor that is readable after a child has ended or a request to stop has come. */
int watch_signals(void);
/* Empties that descriptor. Gives the signal that asked the runner to stop, or 0. */
int take_signals(void);
/* In a child that would set handlers of its own: keeps from it the requests that the caller
 * ignores, as under nohup. */
void block_ignored_requests(void);
/* Ends the runner as that signal would have, but with no core file. */
_Noreturn void die_of(int number);
/* Ends it as that failure to write the output would have ended the program. */
_Noreturn void die_of_write_error(int error);

#endif
