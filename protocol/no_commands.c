/* Linked by -u semihost_no_commands: the library never runs a command. */
const char semihost_no_commands = 1;
