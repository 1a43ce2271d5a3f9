// One formatted line. nano needs its optional code for floats to print it.
#include <stdio.h>

#ifdef _NANO_FORMATTED_IO
__asm__(".global _printf_float");
#endif

int main(int argc, char **argv) {
    return printf("%s: %5d readings, mean %.2f\n", argv[0], argc, 0.5) < 0;
}
