// The child has a copy of the memory and unflushed output, its own id, and a clock that runs on.
#include <stdio.h>
#include <stdlib.h>
#include <string.h>
#include <sys/wait.h>
#include <time.h>
#include <unistd.h>

static int data = 1, zeroed;
static _Thread_local int own = 4;

static void show(const char *who, const char *heap, volatile int *local) {
    printf("%s: %d %d %d %d %s %c %s\n", who, data, zeroed, *local, own, heap, heap[999999],
           getenv("WHO"));
}

static long long nanoseconds(void) {
    struct timespec now;
    clock_gettime(CLOCK_MONOTONIC, &now);
    return now.tv_sec * 1000000000LL + now.tv_nsec;
}

int main(void) {
    volatile int local = 3;
    char *heap = memset(malloc(1000000), 'h', 1000000);
    strcpy(heap, "before");
    setenv("WHO", "parent", 1);
    zeroed = 2;
    pid_t parent = getpid();
    FILE *file = fopen("twice", "w");
    fputs("buffered in both\n", file);
    sleep(1);
    long long before = nanoseconds();
    pid_t child = fork();
    if (child < 0)
        exit(1);
    if (!child) {
        show("child", heap, &local);
        printf("new id %d, knows its parent %d\n", getpid() != parent, getppid() == parent);
        long long first = nanoseconds();
        for (volatile int i = 0; i < 20000000; i++) {
        }
        printf("clock not behind %d, running %d\n", first >= before, nanoseconds() > first);
        data = zeroed = local = own = 9;
        heap[999999] = '9';
        strcpy(heap, "after");
        setenv("WHO", "child", 1);
        show("child", heap, &local);
        free(heap);
        exit(0);
    }
    printf("waited %d\n", waitpid(child, NULL, 0) == child);
    show("parent", heap, &local);
    free(heap);
}
