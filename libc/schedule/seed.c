/* semihost-run --seed. QEMU then counts instructions, and takes an interrupt after the very one at
 * which it is due. So slices of random lengths can end anywhere, and do so again in the next run.
 */
#include "libc/schedule/thread.h"
#include "protocol/service/attention.h"

/* The state goes round in steps of an odd number, and is mixed so that near seeds have nothing in
 * common. */
static uint32_t next_random(void) {
    uint32_t bits = __semihost_attention.seed += 0x9e3779b9;
    bits = (bits ^ bits >> 16) * 0x85ebca6b;
    bits = (bits ^ bits >> 13) * 0xc2b2ae35;
    return bits ^ bits >> 16;
}

unsigned __semihost_choose(unsigned count) {
    return __semihost_attention.has_seed ? (next_random() >> 16) * count >> 16 : 0;
}

/* Threads mostly race just after one has started or waited. So slices are short at first. */
static unsigned slices;

void __semihost_expect_race(void) {
    slices = 0;
    __semihost_start_slice();
}

/* Each power of two is as likely as any other, so that both a short window and a long one are hit.
 * The timer counts in steps of up to 100 instructions, so a random few are run after it is set. */
void __semihost_start_slice(void) {
    enum { SHORTEST = 64, FEWEST_POWERS = 3, MOST_POWERS = 10, SLICES_EACH = 4, TIMER_STEP = 100 };
    if (!__semihost_attention.has_seed || !__semihost_is_ticking)
        return;
    unsigned powers = FEWEST_POWERS + slices / SLICES_EACH;
    slices += powers < MOST_POWERS;
    unsigned least = SHORTEST << __semihost_choose(powers),
             length = least + __semihost_choose(least);
    unsigned spent = __semihost_choose(TIMER_STEP);
    __semihost_set_tick(length + TIMER_STEP);
    for (unsigned left = spent / 4; left; left--)
        __asm__ volatile("nop");
    if (spent & 1)
        __asm__ volatile("nop");
    if (spent & 2)
        __asm__ volatile("nop\nnop");
}
