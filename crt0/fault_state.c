#include "crt0/fault_signal.h"

struct fault __semihost_fault_state;
