/* For a program that has handlers or threads: news of signals, and of files that have become ready.
 * wire.h has the two calls. The caller holds the lock. */
#ifndef SEMIHOST_ATTENTION_H
#define SEMIHOST_ATTENTION_H

#include "protocol/service/wire.h"
#include "protocol/types.h"

extern struct attention {
    uint32_t handled, held; /* Signals, by Linux's numbers. */
    bool is_impatient;      /* No call is to wait in the service. */
    bool has_relatives;     /* By fork. They may send any signal, even that of a fault. */
    /* The rest is from the service. */
    bool is_given, has_seed;
    uint32_t seed;
    intptr_t bell; /* 0 for none. */
} __semihost_attention;

/* Tells the service of the first three. Under any other host it does nothing. */
void __semihost_attend(void);
/* As SERVICE_AWAIT. */
int __semihost_await(long nanoseconds, bool for_files, struct service_news *news);
/* As SERVICE_PASS_ALARM. */
void __semihost_send_alarm(struct service_alarm alarm);

/* False if there is no bell. */
static inline bool bell_has_rung(void) {
    return __semihost_attention.bell && semihost_sys_flen(__semihost_attention.bell) != 1;
}

#endif
