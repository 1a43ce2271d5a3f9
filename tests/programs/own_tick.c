/* Firmware that has a timer's handler of its own. With HOOK, that makes the tick for our threads.
 */
#include <errno.h>
#include <pthread.h>
#include <semaphore.h>
#include <semihost.h>
#include <stdint.h>
#include <stdio.h>
#include <unistd.h>

#define REGISTER(address) (*(volatile uint32_t *)(address))

static volatile int ticks, turn;
static sem_t posted;

static void tick(void) {
    if (++ticks % 20 == 0)
        sem_post(&posted);
#ifdef HOOK
    semihost_tick();
#endif
}

#ifdef __riscv
static void set_timer(void) {
    REGISTER(0x2004004) = 0;
    REGISTER(0x2004000) = REGISTER(0x200bff8) + 10000;
}

static __attribute__((interrupt, aligned(4))) void on_trap(void) {
    set_timer();
    tick();
}

static void start_timer(void) {
    set_timer();
    __asm__ volatile(".option arch, +zicsr; csrw mtvec, %0; csrs mie, %1; csrsi mstatus, 8"
                     :
                     : "r"(on_trap), "r"(1 << 7));
}
#else
void SysTick_Handler(void) {
    tick();
}

static void start_timer(void) {
    REGISTER(0xe000e014) = 25000;
    REGISTER(0xe000e010) = 7;
}
#endif

#ifdef OWN_LOCK
void semihost_lock(void) {}
void semihost_unlock(void) {}
#endif

static void *answer(void *unused) {
    while (turn != 1) {
    }
    turn = 2;
    return unused;
}

int main(int argc, char **argv) {
    (void)argv;
    sem_init(&posted, 0, 0);
    start_timer();
    errno = 0;
    alarm(100);
    printf("alarm %s\n", errno == ENOSYS ? "never fires" : "is set");
    alarm(0);
    sem_wait(&posted);
    if (argc == 1)
        return 0;
    pthread_t thread;
    pthread_create(&thread, NULL, answer, NULL);
    for (turn = 1; turn != 2;) {
    }
    return pthread_join(thread, NULL);
}
