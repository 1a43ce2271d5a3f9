// Each thread keeps its floating-point registers and rounding, whatever a handler or another does.
#include <fenv.h>
#include <pthread.h>
#include <signal.h>
#include <stdio.h>
#include <sys/time.h>

static volatile float seed = 1.25F, spoilt;
static volatile int rings;

static float churn(float start, int rounds) {
    float a = start, b = a + 1, c = a + 2, d = a + 3, e = a + 4, f = a + 5, g = a + 6, h = a + 7;
    double wide = start;
    for (int i = 0; i < rounds; i++) {
        float first = a;
        a = b + 1, b = c, c = d, d = e, e = f, f = g, g = h, h = first;
        wide += i & 1 ? 0.5 : 0.25;
    }
    return a + 2 * b + 3 * c + 4 * d + 5 * e + 6 * f + 7 * g + 8 * h + (float)wide;
}

static void ring(int number) {
    spoilt = churn(seed * (float)number, 9);
    rings++;
}

static void *work(void *mode) {
#ifdef FE_TOWARDZERO
    if (mode)
        fesetround(FE_TOWARDZERO); // It has no effect without an FPU.
#endif
    int rounding = fegetround(), wrong = 0;
    float start = mode ? seed : -seed, first = churn(start, 500);
    while (rings < 10)
        wrong += churn(start, 500) != first || fegetround() != rounding;
    return wrong ? "wrong" : "right";
}

int main(void) {
    pthread_t threads[2];
    signal(SIGALRM, ring);
    setitimer(ITIMER_REAL, &(struct itimerval){{0, 3000}, {0, 3000}}, NULL);
    pthread_create(&threads[0], NULL, work, NULL);
    pthread_create(&threads[1], NULL, work, threads);
    puts(work(NULL));
    for (int i = 0; i < 2; i++) {
        void *result;
        pthread_join(threads[i], &result);
        puts(result);
    }
}
