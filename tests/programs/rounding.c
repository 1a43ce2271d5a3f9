/* Prints what <fenv.h> does. Without an FPU, only the usual state can be had. */
#define _DEFAULT_SOURCE
#include <fenv.h>
#include <stdio.h>

int main(void) {
    volatile float one = 1, three = 3, zero = 0, nearest, down, infinite;
    fenv_t saved;
    if (fegetround() != FE_TONEAREST || fesetround(FE_TONEAREST) || feholdexcept(&saved))
        return 1;
    nearest = one / three;
    int refused = fesetround(FE_DOWNWARD) != 0;
    down = one / three;
    infinite = one / zero;
    printf("%d %d %d\n", refused, down < nearest, fetestexcept(FE_DIVBYZERO) != 0);
    if (feclearexcept(FE_ALL_EXCEPT) || fetestexcept(FE_ALL_EXCEPT) || fesetenv(&saved))
        return 2;
    return fegetround() != FE_TONEAREST || infinite < one;
}
