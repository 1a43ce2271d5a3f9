#include <stdint.h>

typedef uint64_t number;
#include "libc/atomic/sized.h"

OPERATIONS(8)
