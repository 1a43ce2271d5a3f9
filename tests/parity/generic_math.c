// <tgmath.h> picks the function, and so the result's type, by the arguments.
// also: m4f rv64gc
#include <stdio.h>
#include <tgmath.h>

#define SHOW(value)                                                                                \
    printf("%s: %d in %d bytes\n", #value, (int)creal(100 * (value)), (int)sizeof(value))

int main(void) {
    volatile float side = 3;
    volatile int count = 4;
    int exponent;
    SHOW(pow(side, 2.0));
    SHOW(pow(side, side));
    SHOW(1 + sqrt(side));
    SHOW(sqrt(count));
    SHOW(fabs(side + 4.0F * I));
    SHOW(exp(side * I));
    SHOW(conj(side * I) * I);
    SHOW(fmax(side, count));
    SHOW(ldexp(side, count));
    SHOW(frexp(side, &exponent));
    SHOW(ilogb(side));
    SHOW(log2(side));
}
