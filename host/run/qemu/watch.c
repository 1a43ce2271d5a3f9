#include "watch.h"

#include <inttypes.h>
#include <stdlib.h>

enum { LONGEST_LOAD = 8, REUSED_STACK = 512 };
#define VECTOR_TABLE_OFFSET 0xe000ed08

/* `action` is Z to set them, and z to clear them. See SHOW_TO_RUNNER for the address. */
static void change_watches(const struct watch *watch, struct monitor *monitor, char action,
                           void (*tell)(struct monitor *monitor, const char *request)) {
    const uint64_t places[] = {watch->fault, watch->die};
    for (size_t i = 0; i < COUNT(places); i++) {
        char *request = text_of("%c3,%" PRIx64 ",4", action, (places[i] + 4) & ~(uint64_t)3);
        if (places[i])
            tell(monitor, request);
        free(request);
    }
}

void set_watches(struct watch *watch, struct monitor *monitor, const struct image *image) {
    /* What is noted at a fault serves only the chain of calls, which needs the symbols. */
    uint64_t fault = image->symbols.size ? image->record.hooks[HOOK_FAULT] : 0;
    *watch = (struct watch){fault, image->record.hooks[HOOK_DIE], .status = NOT_DEAD};
    change_watches(watch, monitor, 'Z', tell_stub);
}

static uint64_t read_word(struct monitor *monitor, uint64_t address) {
    uint8_t bytes[4] = {0};
    char *request = text_of("m%" PRIx64 ",4", address);
    ask_for_bytes(monitor, request, bytes, sizeof bytes);
    free(request);
    return little_endian(bytes, sizeof bytes);
}

static void note_fault(struct watch *watch, struct monitor *monitor, const struct image *image) {
    free(watch->registers);
    watch->registers = ask_for_digits(monitor, "g");
    if (!is_m_profile(image->core))
        return;
    uint64_t top = read_word(monitor, read_word(monitor, VECTOR_TABLE_OFFSET));
    watch->stack_address = (uint32_t)(top - REUSED_STACK);
    char *request = text_of("m%" PRIx64 ",%x", watch->stack_address, REUSED_STACK);
    free(watch->stack);
    watch->stack = ask_for_digits(monitor, request);
    free(request);
}

void attend_watches(struct watch *watch, struct monitor *monitor, const struct image *image) {
    size_t word = word_size(image->core);
    const struct registers *numbers = &architecture_of(image->core)->registers;
    uint8_t registers[33 * 8] = {0};
    ask_for_bytes(monitor, "g", registers, sizeof registers);
    uint64_t pc = little_endian(registers + numbers->pc * word, word);
    int status = registers[numbers->first_argument * word];
    /* Any other load is the program's own, as when it takes a checksum of its code. */
    if (watch->fault && pc - watch->fault < LONGEST_LOAD)
        note_fault(watch, monitor, image);
    bool dies = watch->die && pc - watch->die < LONGEST_LOAD;
    watch->has_died |= dies;
    if (dies && deserves_calls(status) && image->symbols.size) {
        watch->status = status;
        return;
    }
    /* QEMU stops before the load, so that is stepped over with no watchpoints. */
    change_watches(watch, monitor, 'z', tell_and_wait);
    tell_and_wait(monitor, "s");
    change_watches(watch, monitor, 'Z', tell_and_wait);
    start_program(monitor);
}
