/* Start-up code of the kind that vendors ship. It knows nothing of semihosting. */
#include <stdint.h>

extern uint32_t _estack[], _sidata[], _sdata[], _edata[], _sbss[], _ebss[];

void __libc_init_array(void);
int main(void);
void Reset_Handler(void);

void Reset_Handler(void) {
    const uint32_t *image = _sidata;
    for (uint32_t *word = _sdata; (uintptr_t)word < (uintptr_t)_edata; word++)
        *word = *image++;
    for (uint32_t *word = _sbss; (uintptr_t)word < (uintptr_t)_ebss; word++)
        *word = 0;
    __libc_init_array();
    main();
    for (;;) {
    }
}

static void spin(void) {
    for (;;) {
    }
}

void NMI_Handler(void) __attribute__((weak, alias("spin")));
void HardFault_Handler(void) __attribute__((weak, alias("spin")));

__attribute__((section(".isr_vector"), used)) static const struct {
    uint32_t *stack;
    void (*handlers[15])(void);
} vectors = {_estack, {Reset_Handler, NMI_Handler, HardFault_Handler}};
