/* Linked by -u semihost_no_commands: the library never sends SYS_SYSTEM. */
const char semihost_no_commands = 1;
