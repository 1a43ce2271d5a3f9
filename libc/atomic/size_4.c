#include <stdint.h>

typedef uint32_t number;
#include "libc/atomic/sized.h"

OPERATIONS(4)
