/* The same numbers under every C library. */
static inline unsigned below(unsigned limit) {
    static unsigned state = 1;
    state = state * 1103515245 + 12345;
    return (state >> 16) % limit;
}

#define ONE_OF(list) (list)[below(sizeof(list) / sizeof *(list))]
