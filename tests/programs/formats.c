/* Prints what the printf and scanf families make of many formats that any newlib has. */
#include <errno.h>
#include <limits.h>
#include <math.h>
#include <stdio.h>
#include <wchar.h>

#define COUNT(array) (sizeof(array) / sizeof *(array))
#define TRY(conversion, value)                                                                     \
    for (size_t flag = 0; flag < COUNT(flags); flag++) {                                           \
        char format[16], text[400];                                                                \
        wchar_t wide_format[16], wide[400] = L"";                                                  \
        sprintf(format, "[%%%s%s]", flags[flag], conversion);                                      \
        swprintf(wide_format, COUNT(wide_format), L"%s", format);                                  \
        int narrow_size = snprintf(text, sizeof text, format, value);                              \
        int wide_size = swprintf(wide, COUNT(wide), wide_format, value);                           \
        printf("%s %d %s %d %lx ", format, narrow_size, text, wide_size, (long)wide[1]);           \
        printf(" %d\n", printf(format, value));                                                    \
    }

static const char *const flags[] = {"", "-8", "+08", "#", " .3", "12.0"};

static void scan(const char *text) {
    int number = 0, used = 0;
    double real = 0;
    char word[8] = "";
    errno = 0;
    printf("%d ", sscanf(text, "%i%n", &number, &used));
    printf("%d ", sscanf(text, "%lf", &real));
    printf("%d ", sscanf(text, "%7[^ ,]", word));
    printf("%d %d %g %s %d\n", number, used, real, word, errno);
}

int main(void) {
    static const char *const texts[] = {"", "word, more", "-017", "99999999999", "1.5e3x", "+"};
    static const double reals[] = {0, -0.0, 0.5, 1e-5, 123456789.125, 1e100, INFINITY, NAN};
    static const long numbers[] = {0, -1, 42, LONG_MAX, LONG_MIN};
    const char *volatile nothing = NULL;
    TRY("s", nothing)
    TRY("p", nothing)
    TRY("c", 'x')
    TRY("m", 0)
    TRY("lld", LLONG_MIN)
    for (size_t i = 0; i < COUNT(texts); i++) {
        TRY("s", texts[i])
        scan(texts[i]);
    }
    for (size_t i = 0; i < COUNT(reals); i++) {
        TRY("f", reals[i])
        TRY("E", reals[i])
        TRY("g", reals[i])
    }
    for (size_t i = 0; i < COUNT(numbers); i++) {
        TRY("ld", numbers[i])
        TRY("lo", numbers[i])
        TRY("lX", numbers[i])
        TRY("hu", (int)numbers[i])
    }
    return 0;
}
