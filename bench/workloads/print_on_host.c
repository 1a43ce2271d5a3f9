// The same line, formatted by the host.
#include <semihost.h>

int main(int argc, char **argv) {
    return semihost_printf("%s: %5d readings, mean %.2f\n", argv[0], argc, 0.5) < 0;
}
