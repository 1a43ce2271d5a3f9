// No call pretends to have a locale that it lacks.
#define _GNU_SOURCE
#include <locale.h>
#include <stdlib.h>

#include "put.h"

int main(void) {
    wchar_t wide[8] = L"-------";
    char text[8] = "-------";
    SHOW(mbstowcs(NULL, "abc", 0));
    SHOW(mbstowcs(wide, "abc", 2));
    SHOW(wide[2]);
    SHOW(mbstowcs(wide, "abc", 8));
    SHOW(wcstombs(NULL, wide, 0));
    SHOW(wcstombs(text, wide, 2));
    puts(text);
    SHOW(wcstombs(text, wide, 8));
    puts(text);
    SHOW(wcstombs(text, L"\u20ac", 8) == (size_t)-1 && errno == EILSEQ);

    SHOW(setlocale(LC_ALL, "xx_YY.NONE") != NULL);
    SHOW(newlocale(LC_ALL_MASK, "xx_YY.NONE", (locale_t)0) ? 0 : -1);
    locale_t plain = newlocale(LC_ALL_MASK, "POSIX", (locale_t)0);
    SHOW(strtod_l("2.5", NULL, plain) * 2);
    freelocale(plain);
}
