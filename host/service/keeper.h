/* A run that is cut short must leave no process behind. But a command may start others, and those
 * may leave their parent, group and session. So one process, the keeper, stays above them all as
 * their "subreaper": Linux makes any orphan among them its child, where it can be found. The runner
 * cannot be that process, since it may be killed outright, and may have children of the caller's.
 */
#ifndef SERVICE_KEEPER_H
#define SERVICE_KEEPER_H

#include "service.h"

/* Makes this process a keeper, and returns only in its child, the server. The keeper waits for the
 * server to die or `control` to be closed, and then kills all that is below. If a byte comes on
 * `control` first, it kills only the server. Its status is the signal that the server had died of
 * before, or 0. A `detached` one leaves the terminal's session. It does not keep `inherited` open.
 */
void become_keeper(int control, bool detached, struct inherited inherited);

#endif
