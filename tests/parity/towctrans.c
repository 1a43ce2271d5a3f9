// towctrans and towctrans_l.
#define _GNU_SOURCE
#include <locale.h>
#include <stdio.h>
#include <wctype.h>

int main(void) {
    locale_t plain = newlocale(LC_ALL_MASK, "C", (locale_t)0);
    for (const char *next = "aZ1"; *next; next++)
        printf("%c%c%c%c\n", (int)towctrans(*next, wctrans("toupper")),
               (int)towctrans(*next, wctrans("tolower")), (int)towctrans(*next, wctrans("other")),
               (int)towctrans_l(*next, wctrans_l("toupper", plain), plain));
    freelocale(plain);
}
