/* argv[0], for the messages of <err.h>. The start-up code sets it, if those are linked. */
extern const char *__semihost_program_name __attribute__((weak));
