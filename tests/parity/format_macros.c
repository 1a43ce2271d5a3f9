// <inttypes.h> has the 64-bit macros, even when it comes first.
#include <inttypes.h>

int main(void) {
    return sizeof PRIu64 < 3 || sizeof SCNx64 < 3;
}
