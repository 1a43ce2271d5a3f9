#include <stdio.h>
#include <stdlib.h>

static void task(void) {
    puts("unprivileged");
    exit(7);
}

int main(void) {
#if defined(__riscv)
    __asm__ volatile(".option arch, +zicsr; li t0, -1; csrw pmpaddr0, t0; csrsi pmpcfg0, 0x1f\n"
                     "li t0, 3 << 11; csrc mstatus, t0; csrw mepc, %0; mret"
                     :
                     : "r"(task)
                     : "t0");
#elif __ARM_ARCH_PROFILE == 'M'
    __asm__ volatile("msr control, %0; isb" : : "r"(1));
#else
    __asm__ volatile("mov r0, sp; cps #0x10; mov sp, r0" ::: "r0", "lr");
#endif
    task();
}
