/* The same calls, with or without threads to share the core and interrupts to take it. */
#include <pthread.h>

#ifdef __clang__
#define KEPT __attribute__((noinline))
#else
#define KEPT __attribute__((noipa))
#endif

static volatile int kept;

KEPT void leaf(void) {
    kept = 1;
}

KEPT void jumps_on(void) {
    kept = 2;
    leaf();
}

KEPT void recurses(int left) {
    if (left)
        recurses(left - 1);
    jumps_on();
    kept = 3;
}

static inline __attribute__((always_inline)) void *work(int turns, void *result) {
    for (int i = 0; i < turns; i++)
        recurses(i % 4);
    return result;
}

KEPT void *first(void *unused) {
    return work(10000, unused);
}

KEPT void *second(void *unused) {
    return work(20000, unused);
}

KEPT void *third(void *unused) {
    return work(30000, unused);
}

#ifdef OWN_SWITCHER
#include "switcher.h"

static volatile int is_done;

static void other_task(void) {
    second(NULL);
    for (is_done = 1;;) {
    }
}

int main(void) {
    static long long stack[100];
    start_second_task(other_task, stack, sizeof stack);
    first(NULL);
    third(NULL);
    return !is_done;
}
#elif defined ALONE
int main(void) {
    return first(NULL) || second(NULL) || third(NULL);
}
#else
int main(void) {
    pthread_t threads[2];
    pthread_create(&threads[0], NULL, second, NULL);
    pthread_create(&threads[1], NULL, third, NULL);
    first(NULL);
    return pthread_join(threads[0], NULL) || pthread_join(threads[1], NULL);
}
#endif
