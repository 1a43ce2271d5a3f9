#ifdef __SIZEOF_INT128__
typedef unsigned __int128 number;
#include "libc/atomic/sized.h"

OPERATIONS(16)
#endif
