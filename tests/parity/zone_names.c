// TZ as the name of one of the host's zones, with its history.
// needs: service
// env: TZ=Europe/London
#define _GNU_SOURCE
#include "zones.h"

int main(void) {
    time_t july = 1593604800, winter_of_1970 = 0;
    print_date(localtime(&july));
    print_changes(1845, 1848);
    print_changes(1940, 1942);
    print_changes(1967, 1972);
    print_changes(2037, 2039);
    print_date(localtime(&winter_of_1970));
    // A date that no call has given.
    struct tm date = *localtime(&july);
    date.tm_mday++;
    print_date(&date);

    static const char *const zones[] = {":America/New_York",
                                        "/usr/share/zoneinfo/Asia/Kolkata",
                                        "Australia/Lord_Howe",
                                        "Europe/Moscow",
                                        "Pacific/Apia",
                                        "Europe/Dublin",
                                        "Africa/Casablanca",
                                        "Etc/GMT+5",
                                        "EST5EDT",
                                        "Nowhere/Special"};
    for (unsigned i = 0; i < sizeof zones / sizeof *zones; i++) {
        choose_zone(zones[i]);
        print_changes(2005, 2005);
        print_changes(2011, 2014);
    }
    setenv("TZDIR", "/usr/share/zoneinfo/Asia", 1);
    choose_zone("Tokyo");
    unsetenv("TZDIR");
    unsetenv("TZ");
    print_date(localtime(&july));
    fflush(stdout);
    return system("echo ${TZ-unset} ${TZDIR-unset}");
}
