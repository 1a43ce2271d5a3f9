/* Two threads add to one total with no lock. docs/threads.md finds the fault. */
#include <assert.h>
#include <pthread.h>
#include <stdio.h>

static volatile int total;

static void *add(void *unused) {
    for (int i = 0; i < 100; i++)
        total++;
    return unused;
}

int main(void) {
    pthread_t other;
    pthread_create(&other, NULL, add, NULL);
    add(NULL);
    pthread_join(other, NULL);
    printf("total %d\n", total);
    assert(total == 200);
    return 0;
}
