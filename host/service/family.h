/* What the first server and all those that are forked from it know of each other.
 *
 * Any of them may be killed at any time, so no count in memory could be kept right. Each holds
 * locks on bytes of one file instead, which Linux releases when it ends or execs. */
#ifndef SERVICE_FAMILY_H
#define SERVICE_FAMILY_H

#include <stdbool.h>
#include <sys/types.h>

/* Each is an emulator, which takes tens of megabytes. */
enum { MOST_CHILDREN = 64 };

/* In the runner, before the service starts and as it stops. */
bool found_family(void);
void note_end_of_run(void);

bool has_room_for_child(void);
/* For each server, as it starts. False if it is one child too many. */
bool join_family(bool is_child);
bool is_in_family(pid_t process);
/* Makes the run fail. */
void note_lost_child(pid_t child, int status, const char *reason);

#endif
