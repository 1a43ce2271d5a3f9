/* Handlers with the CMSIS names, which print. */
#include <stdint.h>
#include <stdio.h>
#include <unistd.h>

#define REGISTER(address) (*(volatile uint32_t *)(address))

static volatile int calls;

static void note(void) {
    write(1, "handled\n", 8);
    calls++;
}

#if __ARM_ARCH_PROFILE == 'M'
void SysTick_Handler(void) {
    REGISTER(0xe000e010) = 0;
    REGISTER(0xe000ed04) = 1 << 25; /* It may be pending again already. */
    note();
}

void SVC_Handler(void) {
    note();
}

#define NAMED(number) Interrupt##number##_Handler
#define HANDLER(number) NAMED(number)
void HANDLER(NUMBER)(void) {
    note();
}

int main(void) {
    __asm__ volatile("svc #1");
    REGISTER(0xe000e100 + NUMBER / 32 * 4) = REGISTER(0xe000e200 + NUMBER / 32 * 4) =
        1U << NUMBER % 32;
    REGISTER(0xe000e014) = 100000;
    REGISTER(0xe000e010) = 7;
    while (calls < 3) {
    }
    return 0;
}
#else
/* On versatilepb. The status is 0 if the interrupted code's LR has survived. */
__attribute__((interrupt("IRQ"))) void IRQ_Handler(void) {
    REGISTER(0x1014001c) = 2;
    note();
}

int main(void) {
    uint32_t after;
    REGISTER(0x10140010) = REGISTER(0x10140018) = 2;
    __asm__ volatile("mov lr, #77; msr cpsr_c, #0x53\n"
                     "1: ldr %0, [%1]; cmp %0, #0; beq 1b; mov %0, lr"
                     : "=&r"(after)
                     : "r"(&calls)
                     : "lr", "cc");
    return after != 77;
}
#endif
