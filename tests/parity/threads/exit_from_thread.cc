// Only the thread that exits has its thread_local objects destroyed.
#include <cstdio>
#include <cstdlib>
#include <thread>

struct named {
    const char *name = ""; // NOLINT(misc-non-private-member-variables-in-classes)
    ~named() {
        std::puts(name);
    }
};
thread_local named own;

int main() {
    own.name = "main";
    std::thread([] {
        own.name = "worker";
        std::exit(3);
    }).join();
}
