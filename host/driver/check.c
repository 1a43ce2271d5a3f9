#include "check.h"

#include "text.h"

/* The names that Autoconf, CMake and Meson give them. Autoconf's first names no output. */
#define OUTPUTS "*/conftest */conftest.* */cmTC_* */meson-private/*/output.* */sanity*check*.exe"
#define SOURCES "conftest.c conftest.cpp"

/* These link, so that a program which never reaches them still builds, but they cannot work. */
#define ABSENT "mprotect"
#define ABSENT_ON_BOARD ABSENT " fork vfork _Fork daemon"
#define ABSENT_IF_LEAN "pathconf fpathconf alarm pause execve link getentropy truncate ftruncate"

bool is_check(const struct arguments *arguments) {
    FOR_EACH (argument, arguments)
        if (argument->role == INPUT && matches(argument->value, SOURCES))
            return true;
    return matches(text_of("/%s", output_name(arguments)), OUTPUTS);
}

/* Wrapped with no wrapper, a function is undefined. Meson would go on to find two of them among the
 * compiler's built-in functions. */
struct words check_flags(bool is_lean, bool is_for_board) {
    struct words flags = {0}, names = split(is_lean        ? ABSENT_ON_BOARD " " ABSENT_IF_LEAN
                                            : is_for_board ? ABSENT_ON_BOARD
                                                           : ABSENT,
                                            " ");
    for (size_t i = 0; i < names.count; i++)
        add_word(&flags, text_of("-Wl,--wrap=%s", names.items[i]));
    add_word(&flags, "-D__semihost_check__"); /* For include/wordexp.h. */
    if (is_lean || is_for_board)
        ADD_WORDS(&flags, "-D__builtin_fork=__semihost_none",
                  is_lean ? "-D__builtin_execve=__semihost_none" : NULL);
    return flags;
}

static bool gives_script(const struct argument *argument) {
    return argument->role == SCRIPT ||
           (argument->role == LINKER_WORD && matches(argument->value, "-T* --script --script=*") &&
            !matches(argument->value, "-Ttext* -Tdata* -Tbss*"));
}

struct arguments for_emulator(const struct arguments *arguments, bool *had_script) {
    struct arguments kept = {0}, result = {0};
    bool is_name_next = *had_script = false;
    FOR_EACH (argument, arguments) {
        *had_script |= gives_script(argument);
        if (!is_name_next && !gives_script(argument))
            add_argument(&kept, argument);
        is_name_next = argument->role == LINKER_WORD && matches(argument->value, "-T --script");
    }
    if (*had_script)
        read_arguments(&kept, check_flags(false, true));
    add_arguments(&result, &kept, *had_script ? ~NO_START_FILES : ~0);
    READ_ARGUMENTS(&result, "-Wl,--undefined=__semihost_check");
    return result;
}
