#include "watch.h"

#include <inttypes.h>
#include <stdlib.h>
#include <string.h>

enum { LONGEST_LOAD = 8, REUSED_STACK = 512 };
#define VECTOR_TABLE_OFFSET 0xe000ed08

/* See SHOW_TO_RUNNER. */
static uint64_t watched_word(uint64_t place) {
    return (place + 4) & ~(uint64_t)3;
}

/* `action` is Z to set them, and z to clear them. */
static void change_watches(const struct watch *watch, struct monitor *monitor, char action) {
    const uint64_t places[] = {watch->fault, watch->die};
    for (size_t i = 0; i < COUNT(places); i++)
        if (places[i])
            tell_and_free(monitor, text_of("%c3,%" PRIx64 ",4", action, watched_word(places[i])));
    if (watch->handler)
        tell_and_free(monitor, text_of("%c0,%" PRIx64 ",4", action, watch->handler));
}

void find_watches(struct watch *watch, const struct image *image, bool is_debugged) {
    /* What is noted at a fault serves only the chain of calls, which needs the symbols. */
    uint64_t fault = image->symbols.size ? image->record.hooks[HOOK_FAULT] : 0;
    *watch = (struct watch){fault, image->record.hooks[HOOK_DIE], .status = NOT_DEAD};
    /* On M profile, see crt0/cortex-m/vectors.h. */
    const char *handler = is_m_profile(image->core) ? "unhandled" : "semihost_fault_handler";
    watch->handler = is_debugged ? address_of(image, handler) : 0;
}

void set_watches(const struct watch *watch, struct monitor *monitor) {
    change_watches(watch, monitor, 'Z');
}

bool is_watch_stop(const struct watch *watch, struct monitor *monitor, const struct image *image,
                   const char *packet) {
    const char *load = strstr(packet, "rwatch:");
    uint64_t address = load ? strtoull(load + strlen("rwatch:"), NULL, 16) : 0;
    if (load)
        return address == watched_word(watch->fault) || address == watched_word(watch->die);
    return watch->handler &&
           read_register(monitor, image, architecture_of(image->core)->registers.pc) ==
               watch->handler;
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
    free(watch->at_entry);
    watch->at_entry = watch->entered;
    watch->entered = NULL;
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
    const struct registers *numbers = &architecture_of(image->core)->registers;
    uint64_t pc = read_register(monitor, image, numbers->pc);
    bool dies = watch->die && pc - watch->die < LONGEST_LOAD;
    int status = dies ? (uint8_t)read_register(monitor, image, numbers->first_argument) : 0;
    monitor->stopped = false;
    if (watch->handler && pc == watch->handler) {
        free(watch->entered);
        watch->entered = ask_for_digits(monitor, "g");
    }
    /* Any other load is the program's own, as when it takes a checksum of its code. */
    if (watch->fault && pc - watch->fault < LONGEST_LOAD)
        note_fault(watch, monitor, image);
    watch->has_died |= dies;
    if (dies && deserves_calls(status) && image->symbols.size) {
        watch->status = status;
        return;
    }
    /* QEMU stops before the load, so that is stepped over with no watchpoints. */
    change_watches(watch, monitor, 'z');
    tell_and_wait(monitor, "s");
    change_watches(watch, monitor, 'Z');
}

void find_watched_calls(struct words *calls, const struct watch *watch, struct monitor *monitor,
                        const struct image *image, bool leaves_at_fault) {
    char *fault = text_of(
        "registers='%s', stack_address=%" PRIu64 ", stack='%s', at_entry='%s', leaves_at_fault=%d",
        watch->registers ? watch->registers : "", watch->stack_address,
        watch->stack ? watch->stack : "", watch->at_entry ? watch->at_entry : "", leaves_at_fault);
    find_calls(calls, image, monitor->stub.fd, fault);
    free(fault);
}
