/* A generator that gives the same numbers everywhere. */
#include <stdint.h>

static uint64_t random_state;

static inline uint32_t random_below(uint64_t limit) {
    random_state = random_state * 6364136223846793005U + 1442695040888963407U;
    return (uint32_t)((random_state >> 32) % limit);
}
