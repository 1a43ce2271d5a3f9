// A child has a copy of each converter, in the same shift state, and of the time zone.
#include <iconv.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>
#include <sys/wait.h>
#include <time.h>
#include <unistd.h>

static void convert(iconv_t converter, char *text) {
    char bytes[20], *out = bytes;
    size_t left = strlen(text), room = sizeof bytes;
    printf("%d:", (int)iconv(converter, &text, &left, &out, &room));
    for (const char *each = bytes; each < out; each++)
        printf(" %02x", *each);
    puts("");
    fflush(stdout);
}

int main(void) {
    iconv_t converter = iconv_open("ISO-2022-JP", "UTF-8");
    setenv("TZ", "Europe/London", 1);
    tzset();
    convert(converter, "\u65e5");
    if (fork() == 0) {
        convert(converter, "a");
        fputs(ctime(&(time_t){1593604800}), stdout);
        exit(iconv_close(converter));
    }
    wait(NULL);
    convert(converter, "\u672c");
}
