// A writer waits for the reader of a FIFO, and nothing is lost.
// needs: commands
#include <stdio.h>
#include <stdlib.h>

int main(void) {
    system("mkfifo p done; (sleep 0.3; cat p >got; echo >done) >/dev/null 2>&1 &");
    FILE *f = fopen("p", "a");
    fputs("delivered", f);
    printf("%d\n", fclose(f));
    return system("cat done >/dev/null; rm p done");
}
