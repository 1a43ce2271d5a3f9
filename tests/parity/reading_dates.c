// Each conversion of strptime, and the fields that it works out from others.
// env: TZ=EST5
#define _GNU_SOURCE
#include <stdio.h>
#include <time.h>

static void try(const char *format, const char *text) {
    struct tm date = {.tm_sec = 1, .tm_min = 2, .tm_hour = 3, .tm_mday = 4, .tm_year = 99};
    const char *rest = strptime(text, format, &date);
    printf("%s on '%s': ", format, text);
    if (!rest) {
        puts("no");
        return;
    }
    if (date.tm_year == -1900) // glibc's weekdays are wrong at the start of year 0.
        date.tm_wday = 0;
    printf("%d-%d-%d %d:%d:%d, days %d %d, rest '%s'\n", date.tm_year, date.tm_mon, date.tm_mday,
           date.tm_hour, date.tm_min, date.tm_sec, date.tm_wday, date.tm_yday, rest);
}

int main(void) {
    static const char *const texts[] = {
        "",      "0",     "00",    "7",      " 12",       "13",       "24",   "31",
        "32",    "53",    "60",    "61",     "68",        "69",       "365",  "2024",
        "12345", "-1",    "+5",    "am",     "PM",        "tuesdays", "Wedn", "SEPT",
        "March", "%",     "Z",     "+0530",  "-08:00",    "+01",      "+013", "+0160",
        "CET x", "23:59", "1:2:3", "2/3/04", "2024-2-29", "\t\n x",   "25:0", "11:59:60 pm"};
    for (const char *each = "aAbBCdDeFgGhHIjklmMnprRsStTuUVwWxXyYzZ%q"; *each; each++)
        for (unsigned i = 0; i < sizeof texts / sizeof *texts; i++)
            try((char[]){'%', *each, 0}, texts[i]);

    static const char *const cases[][2] = {
        {"%I %p", "03 AM"},
        {"%I %p", "03 PM"},
        {"%I %p", "12 AM"},
        {"%I %p", "12 PM"},
        {"%p %I", "PM 4"},
        {"%H %p", "03 PM"},
        {"%Y%m%d%H%M%S", "20240229235958"},
        {"%y%m%d", "690101"},
        {"%m%d", "131"},
        {"%C%y", "1905"},
        {"%y %C", "05 21"},
        {"%Y %j", "2024 60"},
        {"%Y %j", "2023 365"},
        {"%Y %U %w", "2024 09 4"},
        {"%Y %W %a", "2023 52 Sun"},
        {"%Y %W %u", "2021 0 5"},
        {"%G-W%V-%u", "2020-W53-5"},
        {"%c", "Thu Feb  9 01:02:03 1905"},
        {"%a, %d %b %Y %T %Z", "Sun, 06 Nov 1994 08:49:37 GMT"},
        {"%FT%T%z", "2001-09-09T01:46:40+02:00 and so on"},
        {"%s", "4102444800"},
        {"%-d/%_m/%4Y", "9/ 3/2001"},
        {"%EY %Od", "2001 09"},
        {"%d  x", "9x"},
        {"%dx", "9 x"},
        {"%d%", "9"},
    };
    for (unsigned i = 0; i < sizeof cases / sizeof *cases; i++)
        try(cases[i][0], cases[i][1]);
}
