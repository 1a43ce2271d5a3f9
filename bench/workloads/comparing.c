/* Short calls of the C library's assembly, with many branches and a store in each. */
#include <string.h>

int main(void) {
    static const char *volatile words[] = {"alpha", "alps", "beta", "alphabet"};
    int same = 0;
    for (int i = 0; i < 4000000 * SCALE; i++)
        same += strcmp(words[i & 3], words[i >> 2 & 3]) == 0;
    return !same;
}
