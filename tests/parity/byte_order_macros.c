// Code may test either whether a byte order is defined, or whether it is the core's.
#include <stdio.h>

#if defined(_BIG_ENDIAN) || defined(_PDP_ENDIAN)
#define BY_DEFINITION "big"
#else
#define BY_DEFINITION "little"
#endif

#include <endian.h>

#if BYTE_ORDER == LITTLE_ENDIAN && BYTE_ORDER != BIG_ENDIAN && __BYTE_ORDER != __BIG_ENDIAN
#define BY_COMPARISON "little"
#else
#define BY_COMPARISON "big"
#endif

int main(void) {
    printf("%s %s %d %d\n", BY_DEFINITION, BY_COMPARISON, BIG_ENDIAN, __PDP_ENDIAN);
}
