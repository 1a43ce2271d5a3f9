/* A program that resets its core starts again, and knows nothing of what it had open. */
#ifndef SERVICE_LIVES_H
#define SERVICE_LIVES_H

#include "protocol/service/wire.h"

/* Notes what each life begins with. */
void prepare_lives(void);
/* To be given every request. If it is the first of a new life, all is put back as it was. */
void notice_new_life(const struct service_request *request);

#endif
