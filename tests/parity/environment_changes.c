// setenv and unsetenv hold, for the program and its commands.
// needs: commands
// env: KEPT=1 CHANGED=old DROPPED=1 TZ=EST5 EMPTY=
#include <stdlib.h>
#include <time.h>

#include "put.h"

int main(void) {
    time_t epoch = 0;
    SHOW(localtime(&epoch)->tm_hour);
    setenv("KEPT", "ignored", 0);
    setenv("CHANGED", "it's $new", 1);
    putenv("ADDED=yes");
    unsetenv("DROPPED");
    printf("%s %s %d [%s] %d\n", getenv("KEPT"), getenv("CHANGED"), !getenv("DROPPED"),
           getenv("EMPTY"), !getenv("KEP"));
    fflush(stdout);
    return system("echo \"$KEPT $CHANGED ${DROPPED-unset} $ADDED $TZ\"");
}
