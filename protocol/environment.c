/* Where the environment is to be read. */
#include "protocol/host.h"
#include "protocol/indirect/runner.h"
#include "protocol/service/wire.h"

/* The service has the same file as RUNNER_PATH, and has it under any limit on open files. */
static const char *source(void) {
    return __semihost_served() ? SERVICE_PATH(SERVICE_ENVIRONMENT) : RUNNER_PATH;
}

int __semihost_variable(const char *name, char **entry) {
    return __semihost_inherited_entry(source(), name, entry);
}

long __semihost_variables(size_t most, char **bytes, bool *whole) {
    return __semihost_inherited_start(source(), most, bytes, whole);
}
