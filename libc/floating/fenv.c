/* <fenv.h>, on Arm and on any core with no FPU. Arithmetic in software always rounds to nearest and
 * raises no flag. So there, as on Arm Linux, a call fails only if it asks for anything else. */
#include <fenv.h>

#include "syscalls/hooks.h"

#ifdef SEMIHOST_FENV_H

enum { ROUNDING = FE_TOWARDZERO, STATE = ROUNDING | FE_ALL_EXCEPT };

#ifdef __ARM_FP
#define read_state __builtin_arm_get_fpscr
#define write_state __builtin_arm_set_fpscr
#else
#define read_state() 0U
#define write_state(state) ((void)0)
#endif

/* Gives 0 if the bits of `mask` have taken their `values`. */
static int change(unsigned mask, unsigned values) {
    write_state((read_state() & ~mask) | (values & mask));
    return ((read_state() ^ values) & mask) != 0;
}

OVERRIDABLE int feclearexcept(int flags) {
    return change(flags & FE_ALL_EXCEPT, 0);
}

OVERRIDABLE int feraiseexcept(int flags) {
    return change(flags & FE_ALL_EXCEPT, FE_ALL_EXCEPT);
}

OVERRIDABLE int fetestexcept(int flags) {
    return (int)(read_state() & flags & FE_ALL_EXCEPT);
}

OVERRIDABLE int fegetexceptflag(fexcept_t *saved, int flags) {
    *saved = read_state() & flags & FE_ALL_EXCEPT;
    return 0;
}

OVERRIDABLE int fesetexceptflag(const fexcept_t *saved, int flags) {
    return change(flags & FE_ALL_EXCEPT, *saved);
}

OVERRIDABLE int fegetround(void) {
    return (int)(read_state() & ROUNDING);
}

OVERRIDABLE int fesetround(int mode) {
    return mode & ~ROUNDING ? 1 : change(ROUNDING, mode);
}

OVERRIDABLE int fegetenv(fenv_t *saved) {
    *saved = read_state() & STATE;
    return 0;
}

OVERRIDABLE int feholdexcept(fenv_t *saved) {
    *saved = read_state() & STATE;
    return change(FE_ALL_EXCEPT, 0);
}

OVERRIDABLE int fesetenv(const fenv_t *saved) {
    return change(STATE, saved == FE_DFL_ENV ? 0 : *saved);
}

OVERRIDABLE int feupdateenv(const fenv_t *saved) {
    return change(STATE, (saved == FE_DFL_ENV ? 0 : *saved) | (read_state() & FE_ALL_EXCEPT));
}

#endif
