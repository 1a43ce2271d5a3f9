/* Each of the 24 operations, by its typed function. This uses no C library, and is also C++. */
#include <semihost.h>

static void check(int holds, int line) {
    char text[] = {(char)('0' + line / 10), (char)('0' + line % 10), '\n', 0};
    if (holds)
        return;
    semihost_sys_write0(text);
    semihost_sys_exit_extended(SEMIHOST_EXIT_NORMAL, 99);
}

#define CHECK(condition) check((condition), __LINE__)

static void files(void) {
    char text[300];
    intptr_t file = semihost_sys_open("old", SEMIHOST_MODE_W_PLUS_B);
    CHECK(semihost_sys_write(file, "hello", 5) == 0);
    CHECK(semihost_sys_flen(file) == 5);
    CHECK(semihost_sys_seek(file, 3) == 0);
    CHECK(semihost_sys_read(file, text, 10) == 8 && text[0] == 'l' && text[1] == 'o');
    CHECK(semihost_sys_istty(file) == 0);
    CHECK(semihost_sys_close(file) == 0);
    CHECK(semihost_sys_rename("old", "new") == 0);
    CHECK(semihost_sys_system("cp new copy") == 0);
    CHECK(semihost_sys_remove("new") == 0);
    CHECK(semihost_sys_iserror(semihost_sys_open("new", SEMIHOST_MODE_R)));
    CHECK(semihost_sys_errno() == 2 && !semihost_sys_iserror(0));
    CHECK(semihost_sys_tmpnam(text, 7, sizeof text) == 0 && text[0] == '/');
}

static void clocks(void) {
    uint64_t before, after;
    CHECK(semihost_sys_elapsed(&before) == 0);
    CHECK(semihost_sys_clock() >= 0);
    CHECK(semihost_sys_time() > 1700000000);
    CHECK(semihost_sys_tickfreq() == 1000000000);
    CHECK(semihost_call(SEMIHOST_SYS_TICKFREQ, 0) == 1000000000);
    CHECK(semihost_sys_elapsed(&after) == 0 && after > before);
}

/* The last letter of the command line says how to end. */
int main(void) {
    char line[1024], *last = line;
    struct semihost_heap_info info;
    CHECK(semihost_connected());
    CHECK(semihost_features() == (SEMIHOST_FEATURE_EXIT_EXTENDED | SEMIHOST_FEATURE_STDOUT_STDERR));
    files();
    clocks();
    CHECK(semihost_sys_get_cmdline(line, 1) == -1);
    CHECK(semihost_sys_get_cmdline(line, sizeof line) == 0);
    while (last[1])
        last++;
    semihost_sys_heapinfo(&info);
    semihost_sys_writec(info.heap_limit > info.heap_base ? 'H' : 'h');
    semihost_sys_write0("zero\n");
    if (*last == 'c')
        semihost_sys_exit_extended(SEMIHOST_EXIT_NORMAL, semihost_sys_readc());
    semihost_sys_exit(*last == 'e' ? SEMIHOST_EXIT_ERROR : SEMIHOST_EXIT_NORMAL, 0);
    return 98;
}
