#include "protocol/service/collector.h"

#include <stddef.h>
#include <stdint.h>

#include "protocol/record.h"

enum { LENGTH_BITS = 14 };

struct collector *volatile __semihost_collector;

struct __attribute__((packed)) record {
    uint16_t header;
    char data[];
};

/* While the pointer is null, an interrupt handler that prints takes a trap, and the runner does not
 * wind `next` back. A record counts only once `next` has moved past it. */
const char *__semihost_collect(const char *data, const char *end, int stream) {
    RECORD_ADDRESS(__semihost_collector);
    struct collector *collector = __semihost_collector;
    if (!collector)
        return data;
    __semihost_collector = NULL;
    char *start = collector->next;
    volatile struct record *record = (void *)start;
    const char *in = data;
    for (volatile char *out = record->data; out < collector->end; *out++ = *in++) {
        if (in >= end) {
            record->header = (uint16_t)((out - start) | stream << LENGTH_BITS);
            collector->next = (char *)out;
            data = in;
            break;
        }
    }
    __semihost_collector = collector;
    return data;
}
