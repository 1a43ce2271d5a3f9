/* The first serial port of each test machine. */
#include <stdint.h>

static inline void uart_put(char byte) {
#if defined(__riscv)
    *(volatile uint8_t *)0x10000000 = byte;
#elif defined(MICROBIT)
    *(volatile uint32_t *)0x40002500 = 4;
    *(volatile uint32_t *)0x40002008 = 1;
    *(volatile uint32_t *)0x4000251c = byte;
#elif defined(STM32)
    *(volatile uint32_t *)0x4001100c = 0x2008;
    *(volatile uint32_t *)0x40011004 = byte;
#elif __ARM_ARCH_PROFILE == 'M'
    *(volatile uint32_t *)0x40004008 = 1;
    *(volatile uint32_t *)0x40004000 = byte;
#elif __ARM_ARCH_PROFILE == 'A'
    *(volatile uint32_t *)0x10009000 = byte;
#elif __ARM_ARCH >= 7
    *(volatile uint32_t *)0x16000000 = byte;
#else
    *(volatile uint32_t *)0x101f1000 = byte;
#endif
}

static inline void uart_print(const char *text) {
    while (*text)
        uart_put(*text++);
}
