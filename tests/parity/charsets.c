// iconv: its errors, its shift states, and texts that are longer than one exchange.
// needs: service
#include <errno.h>
#include <iconv.h>
#include <stdint.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>

static const char *outcome(size_t result) {
    return result != (size_t)-1 ? "done"
           : errno == E2BIG     ? "E2BIG"
           : errno == EILSEQ    ? "EILSEQ"
           : errno == EINVAL    ? "EINVAL"
           : errno == EBADF     ? "EBADF"
                                : "another error";
}

// With no text, it ends the one before.
static void step(iconv_t converter, const char *text, size_t room) {
    char bytes[64], *in = (char *)text, *out = bytes;
    size_t left = text ? strlen(text) : 0;
    memset(bytes, '.', sizeof bytes);
    size_t result = iconv(converter, &in, &left, &out, &room);
    printf("%ld %s, %d left, room %d:", (long)result, outcome(result), (int)left, (int)room);
    for (const char *each = bytes; each <= out; each++)
        printf(" %02x", (unsigned char)*each);
    printf(", at %d\n", text ? (int)(in - text) : 0);
}

static void convert(const char *to, const char *from, const char *text, size_t room) {
    iconv_t converter = iconv_open(to, from);
    printf("%s to %s: %s, ", from, to, outcome((size_t)converter));
    if ((intptr_t)converter == -1)
        return;
    step(converter, text, room);
    step(converter, NULL, 8);
    iconv_close(converter);
}

// Goes on after a full buffer, as a program does.
static void convert_long(const char *to, const char *unit, const char *last, size_t buffer) {
    enum { UNITS = 15000 };
    size_t size = strlen(unit), left = UNITS * size + strlen(last), total = 0, result;
    char *text = malloc(left + 1), *bytes = malloc(buffer), *in = text;
    for (int i = 0; i < UNITS; i++)
        memcpy(text + i * size, unit, size + 1);
    memcpy(text + UNITS * size, last, strlen(last) + 1);
    iconv_t converter = iconv_open(to, "UTF-8");
    uint32_t hash = 0;
    do {
        char *out = bytes;
        size_t room = buffer;
        result = iconv(converter, &in, &left, &out, &room);
        for (const char *each = bytes; each < out; each++, total++)
            hash = hash * 31 + (unsigned char)*each;
    } while (result == (size_t)-1 && left &&
             (errno == E2BIG || (errno == EILSEQ && strstr(to, "IGNORE"))));
    printf("%s: %ld %s, %d left, %d made, %x\n", to, (long)result, outcome(result), (int)left,
           (int)total, (unsigned)hash);
    iconv_close(converter);
    free(text);
    free(bytes);
}

int main(void) {
    convert("ISO-8859-1", "UTF-8", "caf\u00e9", 20);
    convert("UTF-8", "CP1252", "\x80 5", 20);
    convert("SHIFT_JIS", "UTF-8", "\u65e5\u672c", 20);
    convert("WCHAR_T", "UTF-8", "a\U0001f600", 20);
    convert("UTF-16", "UTF-8", "a\U0001f600", 20);
    convert("UTF-16BE", "UTF-8", "a\U0001f600", 5);
    convert("UTF-16BE", "UTF-8", "a", 0);
    convert("UTF-16BE", "UTF-8", "", 4);
    convert("UTF-16LE", "UTF-8", "a\xffz", 20);
    convert("UTF-16LE", "UTF-8", "a\xe2\x82", 20);
    convert("ASCII", "UTF-8", "a\u20acz", 20);
    convert("ASCII//TRANSLIT", "UTF-8", "a\u20ac\u00e9z", 20);
    convert("ASCII//IGNORE", "UTF-8", "a\u20acz", 20);
    convert("UTF-7", "UTF-8", "a\u20ac", 20);
    convert("UTF-8", "", "a", 20);
    convert("UTF-8", "no such set", "a", 20);

    iconv_t first = iconv_open("ISO-2022-JP", "UTF-8"), second = iconv_open("ISO-2022-JP", "UTF-8");
    step(first, "\u65e5", 20);
    step(second, "a", 20);
    step(first, "\u672c", 20);
    step(first, NULL, 2);
    step(first, NULL, 3);
    step(first, "\u65e5", 20);
    puts(outcome(iconv(first, NULL, NULL, NULL, NULL)));
    step(first, "a", 20);
    printf("%d %d\n", iconv_close(first), iconv_close(second));
    puts(outcome(iconv_close(iconv_open("", "no such set"))));

    convert_long("UTF-16", "a\u20ac\u00e9\U0001f600", "", 200000);
    convert_long("UTF-32LE", "a\u20ac\u00e9", "\xe2\x82", 1001);
    convert_long("ISO-2022-JP", "a\u65e5\u672c", "\xff.", 200000);
    convert_long("ASCII//TRANSLIT", "ab\u20ac", "", 200000);
    convert_long("ASCII//IGNORE", "ab\u20ac", "", 200000);
}
