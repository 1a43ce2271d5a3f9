#include "switcher.h"

#include <semihost.h>
#include <stdint.h>

#define SYSTICK_CONTROL (*(volatile uint32_t *)0xe000e010)
#define SYSTICK_RELOAD (*(volatile uint32_t *)0xe000e014)

enum { TICK_CYCLES = 2000, SYSTICK_ON = 7, THUMB_STATE = 1 << 24 };

/* What lies on the stack of the task that is not running. */
struct context {
    uint32_t r4_to_r11[8], r0_to_r3[4], r12, lr, pc, xpsr;
};

volatile unsigned task_switches;
static struct context *volatile second;
static volatile unsigned lock_depth;
static uint32_t first_r4_to_r11[8];

/* The library's lock, here simply a ban on switching. */
void semihost_lock(void) {
    lock_depth++;
}

void semihost_unlock(void) {
    lock_depth--;
}

/* The first task stays on the main stack and the second on the process stack, so the return value
 * in LR is all that chooses between them. */
__attribute__((naked)) void SysTick_Handler(void) {
    __asm__ volatile("ldr r0, =%c[depth]; ldr r0, [r0]; cbnz r0, 2f\n"
                     "ldr r0, =%c[count]; ldr r1, [r0]; adds r1, #1; str r1, [r0]\n"
                     "ldr r0, =%c[first]; ldr r1, =%c[second]\n"
                     "eor lr, lr, #4; tst lr, #4; beq 1f\n"
                     "stm r0, {r4-r11}; ldr r2, [r1]; ldm r2!, {r4-r11}; msr psp, r2; bx lr\n"
                     "1: mrs r2, psp; stmdb r2!, {r4-r11}; str r2, [r1]; ldm r0, {r4-r11}\n"
                     "2: bx lr; .ltorg"
                     :
                     : [depth] "i"(&lock_depth), [count] "i"(&task_switches),
                       [first] "i"(first_r4_to_r11), [second] "i"(&second));
}

void start_second_task(void (*task)(void), void *stack, size_t stack_size) {
    struct context *context = (struct context *)(((uintptr_t)stack + stack_size) & ~7U) - 1;
    *context = (struct context){.pc = (uintptr_t)task & ~1U, .xpsr = THUMB_STATE};
    second = context;
    SYSTICK_RELOAD = TICK_CYCLES;
    SYSTICK_CONTROL = SYSTICK_ON;
}
