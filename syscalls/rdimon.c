/* What programs written for rdimon name. */
#include "syscalls/hooks.h"
#include "syscalls/memory/heap.h"

/* The standard streams need no set-up here. */
OVERRIDABLE void initialise_monitor_handles(void) {}

uintptr_t __semihost_rdimon_heap_limit = UINTPTR_MAX;
extern uintptr_t __heap_limit __attribute__((weak, alias("__semihost_rdimon_heap_limit")));
