// Ten calls that only the service can make.
#include <sys/stat.h>

int main(void) {
    for (int i = 0; i < 10 * SCALE; i++)
        if (chmod(".", 0700) != 0)
            return 1;
    return 0;
}
