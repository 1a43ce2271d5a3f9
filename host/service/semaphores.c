/* Semaphores that have names, which other processes may share. */
#include <fcntl.h>
#include <semaphore.h>

#include "handlers.h"
#include "numbers.h"

enum { MOST_SEMAPHORES = 256 };

static struct {
    sem_t *semaphore;
    int openings;
} opened[MOST_SEMAPHORES];

/* One that is open already keeps its number, as it keeps its address. */
int64_t serve_sem_open(struct call *call) {
    const char *name = take_text(call);
    int flags = open_flags_for_host(call->request.numbers[0]) & (O_CREAT | O_EXCL), place = -1;
    for (int i = MOST_SEMAPHORES; i--;)
        place = opened[i].openings ? place : i;
    if (!name || place < 0)
        return refuse(name ? EMFILE : EINVAL);
    sem_t *semaphore = sem_open(name, flags, number_at(call, 1), number_at(call, 2));
    if (semaphore == SEM_FAILED)
        return -1;
    for (int i = 0; i < MOST_SEMAPHORES; i++)
        place = opened[i].openings && opened[i].semaphore == semaphore ? i : place;
    opened[place].semaphore = semaphore;
    opened[place].openings++;
    return place;
}

int64_t serve_sem_unlink(struct call *call) {
    const char *name = take_text(call);
    return name ? sem_unlink(name) : -1;
}

int64_t serve_sem_use(struct call *call) {
    int64_t place = call->request.numbers[0];
    if (place < 0 || place >= MOST_SEMAPHORES || !opened[place].openings)
        return refuse(EINVAL);
    sem_t *semaphore = opened[place].semaphore;
    int value;
    switch (call->request.numbers[1]) {
    case SERVICE_SEM_CLOSE:
        opened[place].openings--;
        return sem_close(semaphore);
    case SERVICE_SEM_POST:
        return sem_post(semaphore);
    case SERVICE_SEM_TRYWAIT:
        return sem_trywait(semaphore);
    case SERVICE_SEM_GETVALUE:
        return sem_getvalue(semaphore, &value) != 0 ? -1 : value;
    default:
        return refuse(EINVAL);
    }
}
