// TZ in POSIX's form, which needs no help from the host.
#define _GNU_SOURCE
#include "zones.h"

int main(void) {
    static const char *const rules[] = {"UTC",
                                        "GMT0",
                                        "JST-9",
                                        "<+0545>-5:45",
                                        "ODD+1:02:03",
                                        "AVERYLONGNAME-2",
                                        "CET-1CEST,M3.5.0,M10.5.0/3",
                                        "AEST-10AEDT,M10.1.0,M4.1.0/3",
                                        "<-02>2<-01>,M3.5.0/-1,M10.5.0/0",
                                        "IST-2IDT,M3.4.4/26,M10.5.0",
                                        "IST-1GMT0,M10.5.0,M3.5.0/1",
                                        "<+1030>-10:30<+11>-11,M10.1.0,M4.1.0",
                                        "AAA3BBB,J60,J300/1:30",
                                        "AAA3BBB1,59,300"};
    for (unsigned i = 0; i < sizeof rules / sizeof *rules; i++) {
        choose_zone(rules[i]);
        print_changes(2023, 2024);
        print_changes(2100, 2100);
    }
}
