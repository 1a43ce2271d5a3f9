#include "protocol/zone.h"

#include "protocol/service/ask.h"

int __semihost_ask_zone(const char *zone, const char *folder, int64_t time,
                        struct zone_answer *answer) {
    /* A number of the question is only a long. */
    return (int)ASK(SERVICE_ZONE, .numbers = {(int32_t)(time >> 32), (int32_t)time, folder != NULL},
                    .first = bytes_of(folder), .last = bytes_of(zone), .answer = answer,
                    .room = sizeof *answer);
}
