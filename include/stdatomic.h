/* On a core with no atomic instructions, GCC makes atomic_flag_test_and_set a plain load and store,
 * which an interrupt can come between. An exchange is the same thing, and goes to the library. */
/* clang's header passes on to newlib's, which uses these types without including them. */
#ifdef __clang__
#include <stdint.h>
#endif
#include_next <stdatomic.h>

#if defined(atomic_flag_test_and_set) && __GCC_ATOMIC_BOOL_LOCK_FREE < 2
#undef atomic_flag_test_and_set
#undef atomic_flag_test_and_set_explicit
#define atomic_flag_test_and_set_explicit(flag, order)                                             \
    (__atomic_exchange_n((volatile unsigned char *)(flag), 1, order) != 0)
#define atomic_flag_test_and_set(flag) atomic_flag_test_and_set_explicit(flag, __ATOMIC_SEQ_CST)
#endif
