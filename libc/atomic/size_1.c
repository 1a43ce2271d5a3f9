#include <stdint.h>

typedef uint8_t number;
#include "libc/atomic/sized.h"

OPERATIONS(1)
