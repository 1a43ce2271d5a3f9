/* A program of semihost-cc starts as a shell script, and a shell changes the environment: it drops
 * names such as log.level, and sets IFS and PWD. But Linux still has the one that the shell began
 * with. So the script first has the runner compare the two, and passes the result on in a variable.
 */
#ifndef RUN_SHELL_H
#define RUN_SHELL_H

#define SHELL_CHANGES_OPTION "--print-shell-changes"
#define SHELL_CHANGES_VARIABLE "_SEMIHOST_SHELL_CHANGES"

/* Reads the shell's first environment from standard input. Gives the exit status. */
int print_shell_changes(void);
void undo_shell_changes(void);

#endif
