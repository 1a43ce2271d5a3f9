/* The program's process id and environment. */
#include "protocol/service/ask.h"

/* The service holds the program's locks, and is the parent of its commands. */
int __semihost_service_process_id(void) {
    long id = ASK(SERVICE_ID, .numbers = {SERVICE_PROCESS});
    return id > 0 ? (int)id : __semihost_careful_process_id();
}

/* The same file as RUNNER_PATH, but the service has it under any limit on open files. */
const char *__semihost_service_environment(void) {
    return SERVICE_PATH(SERVICE_ENVIRONMENT);
}
