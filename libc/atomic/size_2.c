#include <stdint.h>

typedef uint16_t number;
#include "libc/atomic/sized.h"

OPERATIONS(2)
