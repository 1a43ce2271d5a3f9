#include <stdio.h>
#include <stdlib.h>
#include <time.h>

static void print_date(const struct tm *date) {
    char text[80];
    strftime(text, sizeof text, "%F %T %a %j %Z %z", date);
    printf("%s %d\n", text, date->tm_isdst);
}

static void print_made(struct tm date, int summer) {
    char text[30];
    date.tm_isdst = summer;
    time_t time = mktime(&date);
    strftime(text, sizeof text, "%s", &date);
    printf("  %d: %ld %ld %s ", summer, (long)(time / 86400), (long)(time % 86400), text);
    print_date(&date);
}

static long offset_at(time_t time) {
    struct tm date;
    localtime_r(&time, &date);
    return (long)(timegm(&date) - time);
}

// Finds each change of the clocks, and tries the times around it, which occur twice or never.
static void print_changes(int first_year, int last_year) {
    enum { YEAR = 31556952, STEP = 20 * 86400 };
    time_t end = (time_t)(last_year - 1969) * YEAR;
    for (time_t time = (time_t)(first_year - 1970) * YEAR; time < end; time += STEP) {
        time_t before = time, after = time + STEP;
        if (offset_at(before) == offset_at(after))
            continue;
        while (after - before > 1) {
            time_t middle = before + (after - before) / 2;
            *(offset_at(middle) == offset_at(time) ? &before : &after) = middle;
        }
        struct tm old = *localtime(&before), new = *localtime(&after);
        print_date(&old);
        print_date(&new);
        printf("%s %s", tzname[new.tm_isdst], ctime(&after));
        for (int minutes = -130; old.tm_isdst != new.tm_isdst &&minutes < 200; minutes += 70)
            for (int summer = -1; summer <= 1; summer++) {
                struct tm date = old;
                date.tm_min += minutes;
                print_made(date, summer);
            }
    }
}

static void choose_zone(const char *zone) {
    setenv("TZ", zone, 1);
    tzset();
    printf("TZ=%s: %s %s %ld %d\n", zone, tzname[0], tzname[1], timezone, daylight);
    time_t july = 1593604800;
    struct tm local, universal;
    localtime_r(&july, &local);
    gmtime_r(&july, &universal);
    print_date(&local);
    print_date(&universal);
    local.tm_sec += 200 * 86400;
    print_made(local, -1);
}
