/* Firmware with its own start-up code and linker script:
 *
 *   arm-none-eabi-gcc -mcpu=cortex-m4 --specs=semihost.specs -nostartfiles -T stm32f405.ld \
 *       startup.c main.c -o firmware.elf
 */
#include <semihost.h>
#include <stdio.h>
#include <stdlib.h>

/* Brings crash reports, and lets the image run with no debugger. */
void HardFault_Handler(void) {
    semihost_handle_fault();
}

int main(void) {
    printf("Hello from firmware, with%s a debugger.\n", semihost_connected() ? "" : "out");
    exit(0); /* This start-up code would spin if main returned. */
}
