// Each conversion of strftime, with GNU's flags, and the calendar beneath it.
// env: TZ=NST3:30NDT,M3.2.0,M11.1.0
#define _GNU_SOURCE
#include <errno.h>
#include <stdint.h>
#include <stdio.h>
#include <time.h>
#include <wchar.h>

static void print(const char *format, const struct tm *date) {
    char text[100];
    size_t length = strftime(text, sizeof text, format, date);
    printf("%d[%.*s]", (int)length, (int)length, text);
}

static void print_all(time_t time) {
    static const char *const styles[] = {"", "-", "_", "0", "^", "#", "12", "_5", "012", "^12"};
    struct tm date;
    localtime_r(&time, &date);
    for (const char *each = "aAbBcCdDeFgGhHIjklmMnpPrRStTuUVwWxXyYZ%"; *each; each++) {
        for (unsigned i = 0; i < sizeof styles / sizeof *styles; i++) {
            char format[8];
            sprintf(format, "%%%s%c", styles[i], *each);
            print(format, &date);
        }
        puts("");
    }
    print("%s %z %Ey %Od %q %", &date);
}

int main(void) {
    print_all(1704164645);
    print_all(1720000000);
    struct tm date;
    for (time_t time = -12000000000; time < 20000000000; time += 86400 * 367 + 4001)
        print("%F %T %a %j %U %W %G %g %V\n", gmtime_r(&time, &date));
    for (int year = 95; year < 130; year++)
        for (int day = -3; day < 5; day++) {
            date = (struct tm){.tm_year = year, .tm_mday = day};
            timegm(&date);
            print("%G-%V %U %W %j", &date);
        }

    char text[8];
    for (size_t room = 0; room < sizeof text; room++)
        printf("%d ", (int)strftime(text, room, "%Y-", &date));
    wchar_t wide[40];
    size_t length = wcsftime(wide, 40, L"\u0125%d \u20ac%B %Z", &date);
    for (size_t i = 0; i <= length; i++)
        printf("%x ", (unsigned)wide[i]);

    time_t never = INT64_MAX;
    errno = 0;
    printf("%d ", !gmtime(&never) && errno == EOVERFLOW);
    errno = 0;
    printf("%d\n", !localtime(&never) && errno == EOVERFLOW);
}
