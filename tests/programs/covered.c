static int odd(int number) {
    if (number % 2)
        return 1;
    return 0;
}

static int only_with_an_argument(void) {
    return 2;
}

__attribute__((destructor)) static void last(void) {
    odd(1);
}

int main(int argc, char **argv) {
    int sum = 0;
    for (int i = 0; i < 7; i++)
        sum += odd(i);
    if (argc > 1 && argv[1][0] == 'x')
        sum += only_with_an_argument();
    return sum == 0;
}
