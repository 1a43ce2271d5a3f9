#include <string.h>

#include "protocol/careful/shell/text.h"
#include "protocol/memory.h"

static void add_bytes(struct text *text, const char *bytes, size_t size) {
    char *longer = text->failed ? NULL : enlarge(text->data, text->length, text->length + size + 1);
    if (!longer) {
        text->failed = true;
        return;
    }
    memcpy(longer + text->length, bytes, size);
    text->length += size;
    longer[text->length] = 0;
    text->data = longer;
}

void __semihost_add(struct text *text, const char *code) {
    add_bytes(text, code, strlen(code));
}

void __semihost_add_quoted(struct text *text, const char *word) {
    __semihost_add(text, "'");
    for (const char *quote; (quote = strchr(word, '\'')); word = quote + 1) {
        add_bytes(text, word, quote - word);
        __semihost_add(text, "'\\''");
    }
    __semihost_add(text, word);
    __semihost_add(text, "'");
}

void __semihost_add_number(struct text *text, unsigned long number) {
    char digits[3 * sizeof number], *first = digits + sizeof digits;
    do
        *--first = (char)('0' + number % 10);
    while (number /= 10);
    add_bytes(text, first, digits + sizeof digits - first);
}

int __semihost_run_text(struct text *text) {
    int status = text->failed ? -ENOMEM : __semihost_command(text->data);
    __semihost_release(text->data);
    return status;
}
