// A signal has the program's own number for it, both in a wait status and when it is ignored.
// needs: service
#define _GNU_SOURCE
#include <signal.h>
#include <stdio.h>
#include <stdlib.h>
#include <sys/wait.h>

static void try(const char *name, int number) {
    char command[48];
    snprintf(command, sizeof command, "ulimit -c 0; kill -%s $$", name);
    int by_system = system(command), by_pclose = pclose(popen(command, "r"));
    signal(number, SIG_IGN);
    printf("%s %d %d %d\n", name, WTERMSIG(by_system) == number, WTERMSIG(by_pclose) == number,
           system(command));
    signal(number, SIG_DFL);
}

#define TRY(name) try(#name, SIG##name)

int main(void) {
    TRY(HUP), TRY(ILL), TRY(TRAP), TRY(ABRT), TRY(BUS), TRY(FPE), TRY(USR1), TRY(SEGV), TRY(USR2);
    TRY(PIPE), TRY(ALRM), TRY(TERM), TRY(XCPU), TRY(XFSZ), TRY(VTALRM), TRY(PROF), TRY(IO),
        TRY(SYS);
    return 0;
}
