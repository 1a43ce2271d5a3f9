/* The id of the process. That is the service's, which holds the program's locks and is the parent
 * of its commands. But abort asks for the id too, and printf can reach abort, so this file must not
 * be what brings the service into the link. */
#include "protocol/host.h"
#include "protocol/service/ask.h"

#pragma weak __semihost_ask

int __semihost_process_id(void) {
    long id = __semihost_ask ? ASK(SERVICE_ID, .numbers = {SERVICE_PROCESS}) : -ENOSYS;
    return id > 0 ? (int)id : __semihost_careful_process_id();
}
