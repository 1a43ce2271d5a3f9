/* The start-up code gives this argv[0], if anything has linked it. */
void __semihost_name_program(char *name) __attribute__((weak));
