#include "restart.h"

#include <inttypes.h>
#include <stdlib.h>
#include <string.h>

/* The library has QEMU open some 60 files at most, and leaves any more to the service. */
enum { CHUNK = 1024, MOST_HANDLES = 80, SYS_CLOSE = 2 };

/* Gives the requests that will put back what QEMU clears: the part of each segment that is not in
 * the file. */
static bool save_memory(struct words *requests, struct monitor *monitor,
                        const struct segment *segment) {
    for (uint64_t done = segment->file_size; done < segment->memory_size; done += CHUNK) {
        uint64_t left = segment->memory_size - done;
        char *request = text_of("m%" PRIx64 ",%" PRIx64, segment->load_address + done,
                                left < CHUNK ? left : CHUNK);
        char *digits = ask_for_digits(monitor, request);
        if (digits && digits[strspn(digits, "0")])
            add_word(requests, text_of("M%s:%s", request + 1, digits));
        bool answered = digits;
        free(request);
        free(digits);
        if (!answered)
            return false;
    }
    return true;
}

/* QEMU 11.1 keeps an RV32 register in 64 bits. Its stub sign-extends a value that it is given, and
 * its semihosting takes all 64 bits of a1 for the address, even after a reset. So the stub clears
 * a1, and the core is to fill it, by an instruction that is put at `place`. */
static void plant_move(struct monitor *monitor, char *registers, uint64_t place, uint64_t value) {
    enum { WORD = 4, A1 = 11, A2 = 12, PC = 32 };
    tell_and_free(monitor, text_of("M%" PRIx64 ",4:93050600", place)); /* mv a1, a2 */
    put_word(registers, A1, WORD, 0);
    put_word(registers, A2, WORD, value);
    put_word(registers, PC, WORD, place);
}

/* Only the program can close QEMU's handles. So the core is stepped over the trap instruction for
 * each, with a word of .bss as the parameter block. */
static void close_handles(struct monitor *monitor, const struct image *image) {
    const struct architecture *architecture = architecture_of(image->core);
    const struct registers *numbers = &architecture->registers;
    size_t word = architecture->word_size, first = numbers->first_argument, pc = numbers->pc;
    uint64_t after = image->record.hooks[HOOK_TRAP_RETURN];
    uint64_t block = image->record.hooks[HOOK_LINK];
    uint64_t trap = after - architecture->trap_size;
    char *registers = ask_for_digits(monitor, "g");
    if (after && block && registers && strlen(registers) >= 2 * word * (pc + 1)) {
        put_word(registers, first, word, SYS_CLOSE);
        put_word(registers, first + 1, word, block);
        /* A step may go on to return. */
        put_word(registers, numbers->return_address, word, trap + is_m_profile(image->core));
        put_word(registers, pc, word, trap);
        if (image->core == RV32)
            plant_move(monitor, registers, block + word, block);
        for (int handle = 1; handle <= MOST_HANDLES; handle++) {
            tell_and_free(monitor, text_of("M%" PRIx64 ",%zx:%02x%0*d", block, word, handle,
                                           2 * (int)word - 2, 0));
            tell_and_free(monitor, text_of("G%s", registers));
            tell_and_wait(monitor, "s");
            if (image->core == RV32)
                tell_and_free(monitor, text_of("s%" PRIx64, trap));
        }
    }
    free(registers);
}

void mend_first_start(struct monitor *monitor, const struct image *image) {
    enum { WORD = 4, DIGITS = 2 * WORD, SP = 13, PC = 15, THUMB = 1 << 24 };
    char *registers = ask_for_digits(monitor, "g");
    size_t count = registers ? strlen(registers) / DIGITS : 0;
    if (count > PC + 1 && strspn(registers + (size_t)PC * DIGITS, "0") >= DIGITS) {
        put_word(registers, SP, WORD, image->first_stack);
        put_word(registers, PC, WORD, image->reset_handler - 1);
        put_word(registers, count - 1, WORD, THUMB); /* The last is xPSR. */
        tell_and_free(monitor, text_of("G%s", registers));
    }
    free(registers);
}

bool restart_machine(struct monitor *monitor, const struct image *image) {
    struct words requests = {0};
    bool answers = true;
    for (size_t i = 0; i < image->segment_count; i++)
        answers = answers && save_memory(&requests, monitor, &image->segments[i]);
    uint64_t checks = image->record.hooks[HOOK_SHADOWS]; /* See libc/asan/shadow.h. */
    if (checks)
        add_word(&requests, text_of("M%" PRIx64 ",4:00000000", checks));
    answers = answers && reset_emulator(monitor); /* Until then it will not run at all. */
    if (answers)
        close_handles(monitor, image);
    answers = answers && reset_emulator(monitor);
    for (size_t i = 0; i < requests.count; i++) {
        if (answers)
            tell_and_wait(monitor, requests.items[i]);
        free(requests.items[i]);
    }
    free(requests.items);
    return answers;
}
