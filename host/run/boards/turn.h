/* A board runs one program at a time, so parallel runs on it take turns. */
#ifndef RUN_TURN_H
#define RUN_TURN_H

/* Waits until no other run has `target`. The turn ends with this process and those that it forks.
 */
void wait_for_turn(const char *target);

#endif
