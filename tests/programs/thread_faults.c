/* Threads that go wrong in the way that the argument names. */
#include <pthread.h>
#include <signal.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>
#include <unistd.h>

static pthread_mutex_t left = PTHREAD_MUTEX_INITIALIZER, right = PTHREAD_MUTEX_INITIALIZER;
static pthread_barrier_t barrier;
static volatile int count, never;
static volatile char *volatile shared;

static __attribute__((noinline)) void take_both(pthread_mutex_t *first, pthread_mutex_t *second) {
    pthread_mutex_lock(first);
    pthread_barrier_wait(&barrier);
    pthread_mutex_lock(second); /* the second lock */
    count++;
}

static void *left_first(void *unused) {
    take_both(&left, &right);
    return unused;
}

static void *right_first(void *unused) {
    pthread_setname_np(pthread_self(), "other way");
    take_both(&right, &left);
    return unused;
}

static __attribute__((noinline)) int recurse(int depth) {
    volatile char frame[200];
    frame[0] = (char)depth;
    return depth ? recurse(depth - 1) + frame[0] : 0;
}

static void *overflow(void *unused) {
    count = recurse(1 << 30);
    return unused;
}

static void *use_stack(void *depth) {
    count = recurse((int)(long)depth);
    return NULL;
}

/* Its frame reaches over the guard. */
static void *huge_frame(void *unused) {
    char frame[1 << 20];
    frame[sizeof frame - 1] = 0;
    puts(frame + sizeof frame - 1);
    return unused;
}

static __attribute__((noinline)) void spin_for_ever(void) {
    while (!never)
        count++;
}

/* The tick is the first to use what lies below that frame. */
static void *huge_frame_and_tick(void *unused) {
    volatile char frame[1 << 20];
    frame[sizeof frame - 1] = 0;
    spin_for_ever();
    count = frame[sizeof frame - 1];
    return unused;
}

static void *spin(void *unused) {
    spin_for_ever();
    count++;
    return unused;
}

static void *read_input(void *unused) {
    int ends[2];
    pipe(ends);
    count = (int)read(ends[0], ends, 1);
    return unused;
}

static void *crash(void *address) {
    usleep(50000);
    *(volatile int *)address = 1; /* the crash */
    return NULL;
}

static void *add(void *unused) {
    for (int i = 0; i < 20000; i++)
        count++;
    return unused;
}

static void *overrun(void *unused) {
    shared[8] = 1;
    return unused;
}

static void *leak(void *unused) {
    shared = malloc(40);
    shared = NULL;
    return unused;
}

static void linger(void) {
    never = 1;
    usleep(50000);
}

static void *fail(void *unused) {
    (void)unused;
    atexit(linger);
    exit(3);
}

static pthread_t start(void *(*function)(void *), void *argument) {
    pthread_t thread;
    if (pthread_create(&thread, NULL, function, argument) != 0)
        exit(2);
    return thread;
}

#define IS(name) (strcmp(argv[1], name) == 0)

int main(int argc, char **argv) {
    (void)argc;
    char local[8];
    pthread_barrier_init(&barrier, NULL, 2);
    if (IS("deadlock")) {
        signal(SIGINT, _exit);
        start(right_first, NULL);
        pthread_join(start(left_first, NULL), NULL);
    } else if (IS("crash") || IS("hang") || IS("wild")) {
        start(spin, NULL);
        start(read_input, NULL);
        pthread_join(IS("hang") ? start(spin, NULL)
                                : start(crash, IS("wild") ? (void *)0x50000000 : NULL),
                     NULL);
    } else if (IS("race")) {
        pthread_t other = start(add, NULL);
        add(NULL);
        pthread_join(other, NULL);
        printf("%d\n", count);
    } else if (IS("peaks")) {
        pthread_join(start(use_stack, (void *)10), NULL);
        pthread_join(start(use_stack, (void *)100), NULL);
    } else if (IS("exit")) {
        start(fail, NULL);
        spin_for_ever();
    } else {
        shared = local;
        pthread_join(start(IS("overflow") ? overflow
                           : IS("huge")   ? huge_frame
                           : IS("tick")   ? huge_frame_and_tick
                           : IS("leak")   ? leak
                                          : overrun,
                           NULL),
                     NULL);
    }
    shared = NULL;
    return 0;
}
