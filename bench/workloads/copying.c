/* Nothing but the program's own loads and stores. */
int main(void) {
    static volatile unsigned char bytes[100000];
    for (int round = 0; round < 300 * SCALE; round++)
        for (unsigned i = 1; i < sizeof bytes; i++)
            bytes[i] = (unsigned char)(bytes[i - 1] + 1);
    return bytes[1] != 1;
}
