/* Says on the serial port what the calls do when there is no debugger. */
#include <errno.h>
#include <semihost.h>
#include <stdio.h>
#include <stdlib.h>
#include <time.h>
#include <unistd.h>

#include "uart.h"

#ifdef OWN_HANDLER
#ifdef __riscv
__attribute__((interrupt, aligned(4))) static void own_handler(void) {
#elif __ARM_ARCH_PROFILE == 'M'
void HardFault_Handler(void) {
#else
__attribute__((interrupt("SWI"))) void SVC_Handler(void) {
#endif
    uart_print("own ");
    semihost_handle_fault();
}

#ifdef __riscv
void hardware_init_hook(void) {
    __asm__ volatile(".option arch, +zicsr; csrw mtvec, %0" : : "r"(own_handler));
}
#endif
#endif

static void say(int holds) {
    uart_put(holds ? 'y' : 'n');
}

int main(void) {
    say(printf("dropped\n") == 8 && !ferror(stdout));
    say(!semihost_connected());
    say(getchar() == EOF && feof(stdin));
    say(!fopen("file", "w") && errno == ENODEV);
    say(remove("file") == -1 && errno == ENODEV);
    say(sleep(1000) == 0);
    say(time(NULL) == -1);
    say(!getenv("PATH") && !system(NULL));
    say(semihost_printf("%d\n", 1) == 2);
    uart_print(" done\n");
#ifdef CRASH
    __builtin_trap();
#endif
    exit(0);
}
