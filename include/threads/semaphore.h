#ifndef SEMIHOST_SEMAPHORE_H
#define SEMIHOST_SEMAPHORE_H

#include <sys/cdefs.h>
#include <sys/types.h>
#include <time.h>

typedef struct {
    volatile unsigned __count;
    int __name; /* For one of sem_open, the host's number for it, plus one. */
} sem_t;

#define SEM_FAILED ((sem_t *)0)

__BEGIN_DECLS
int sem_init(sem_t *, int, unsigned);
int sem_destroy(sem_t *);
int sem_post(sem_t *);
int sem_wait(sem_t *);
int sem_trywait(sem_t *);
int sem_timedwait(sem_t *, const struct timespec *);
int sem_clockwait(sem_t *, clockid_t, const struct timespec *);
int sem_getvalue(sem_t *, int *);
sem_t *sem_open(const char *, int, ...);
int sem_close(sem_t *);
int sem_unlink(const char *);
__END_DECLS

#endif
