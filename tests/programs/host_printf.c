/* Built natively too, where it uses printf. */
#include <float.h>
#include <limits.h>
#include <stddef.h>
#include <stdint.h>
#ifdef __linux__
#include <stdio.h>
#define semihost_printf printf
#else
#include <semihost.h>
#endif

#define PRINT(...) (total += semihost_printf(__VA_ARGS__))

int main(void) {
    int total = 0;
    PRINT("%d %u %x %o %c %s %.2s %% %lld %llu %zu %ld %p\n", -42, 42U, 0xbeef, 8, 'c', "text",
          "cut", LLONG_MIN, ULLONG_MAX, (size_t)7, -7L, (void *)0x1234);
#ifdef PLAIN
    PRINT("%5d %*d %f %g %Lf %d\n", 1, 9, 2, -1.5, __builtin_inf(), 1.0L, 3);
#else
    PRINT("[%5d] [%-5d] [%05d] [%+d] [% d] [%.3d] [%8.3d] [%.0d] [%#x] [%#X] [%#o] [%#.0o] "
          "[%#010x]\n",
          1, 2, -3, 4, 5, 6, -7, 0, 255, 255, 8, 0, 255);
    PRINT("[%hhd] [%hu] [%jd] [%td] [%*d] [%*d] [%.*d] [%.*d]\n", (signed char)-1,
          (unsigned short)65535, (intmax_t)-1, (ptrdiff_t)-2, 4, 1, -4, 2, 3, 3, -1, 4);
    PRINT("[%8s] [%-8s] [%8.2s] [%3c] [%p] [%12p]\n", "größe", "b", "cde", 'f', NULL, (void *)16);
    PRINT("%d %lld %d %f %d %llx %c %g %Lf %d %.20Lg\n", 1, 2LL, 3, 4.5, 6, 7ULL, '8', 9.0, 10.25L,
          11, 0.125L);
    static const double values[] = {0.0,
                                    -0.0,
                                    0.5,
                                    1.5,
                                    2.5,
                                    -1.0 / 3,
                                    1e-5,
                                    1e-4,
                                    99999.5,
                                    1e100,
                                    DBL_MAX,
                                    DBL_MIN,
                                    5e-324,
                                    1.03125,
                                    9.9996,
                                    123456789,
                                    __builtin_inf(),
                                    -__builtin_nan("")};
    for (size_t i = 0; i < sizeof values / sizeof *values; i++) {
        double v = values[i];
        PRINT("%f %.0f %#.0f %+012.3f %-12.1F| %e %.0e %15.3E %g %.3g %#g %.17G %a %.1a %.0A "
              "%020.15a\n",
              v, v, v, v, v, v, v, v, v, v, v, v, v, v, v, v);
    }
    PRINT("%d\n", total);
#endif
#ifndef __linux__
    int stored = 5;
    if (semihost_printf("%n", &stored) != -1 || stored != 5)
        return 1;
#endif
    return total <= 0;
}
