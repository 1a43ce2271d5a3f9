/* Signals, turned into something that poll can wait for. */
#ifndef RUN_SIGNALS_H
#define RUN_SIGNALS_H

/* Gives a descriptor that is readable after a child has ended or a request to stop has come. */
int watch_signals(void);
/* Empties that descriptor. Gives the signal that asked the runner to stop, or 0. */
int take_signals(void);
/* Ends the runner as that signal would have. */
_Noreturn void die_of(int number);

#endif
