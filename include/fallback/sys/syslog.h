/* The older name. */
#include <syslog.h>
