/* Behind strtold, newlib takes a long double that is wider than a double for the x87's 80 bits. On
 * RISC-V it has 128, and every number comes out as about zero. Its conversion from text can work to
 * any precision, though, so it is asked for 113 bits, and they are packed here. */
#include <float.h>
#include <stdint.h>
#include <string.h>

#if LDBL_MANT_DIG == 113

/* newlib does not install the header that has these. */
struct _reent;
struct __locale_t;
struct format {
    int bits, least_exponent, greatest_exponent, rounding, sudden_underflow;
};
enum { TO_NEAREST = 1 };
enum { ZERO, NORMAL, SUBNORMAL, INFINITE, NOT_A_NUMBER, NAN_WITH_BITS, KIND = 7 };
enum { NEGATIVE = 0x008 | 0x100 }; /* newlib 3 sets the first, and 4.5 the second. */
int _strtodg_l(struct _reent *reent, const char *text, char **end, struct format *format,
               int32_t *exponent, uint32_t *bits, struct __locale_t *locale);

int __wrap__strtorx_l(struct _reent *reent, const char *text, char **end, int rounding,
                      void *result, struct __locale_t *locale);

/* The exponents are those of the lowest bit. The `rounding` that newlib passes is towards zero. */
int __wrap__strtorx_l(struct _reent *reent, const char *text, char **end, int rounding,
                      void *result, struct __locale_t *locale) {
    (void)rounding;
    enum { BIAS = 16383, FRACTION = 112, ALL_ONES = 0x7fff, QUIET = 0x8000, TOP = 3 };
    struct format format = {FRACTION + 1, 1 - BIAS - FRACTION, BIAS - FRACTION, TO_NEAREST, 0};
    int32_t exponent = 0;
    uint32_t words[TOP + 1] = {0};
    int outcome = _strtodg_l(reent, text, end, &format, &exponent, words, locale);
    int kind = outcome & KIND;
    if (kind == NORMAL) {
        words[TOP] = (words[TOP] & 0xffff) | (uint32_t)(exponent + BIAS + FRACTION) << 16;
    } else if (kind != SUBNORMAL) {
        memset(words, 0, sizeof words);
        if (kind >= INFINITE && kind <= NAN_WITH_BITS)
            words[TOP] = (uint32_t)ALL_ONES << 16 | (kind == INFINITE ? 0 : QUIET);
    }
    words[TOP] |= (uint32_t)((outcome & NEGATIVE) != 0) << 31;
    memcpy(result, words, sizeof words);
    return outcome;
}

#endif
