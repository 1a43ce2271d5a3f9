// A child goes on with its parent's objects and unwinds through its frames. No constructor runs
// again.
#include <cstdio>
#include <cstdlib>
#include <stdexcept>
#include <string>
#include <sys/wait.h>
#include <unistd.h>

class Loud {
    std::string name;

  public:
    explicit Loud(const char *given) : name(given) {
        dprintf(1, "make %s\n", given);
    }
    ~Loud() {
        dprintf(1, "end %s\n", name.c_str());
    }
} global("global");

static void split() {
    Loud local("local");
    if (!fork())
        throw std::runtime_error("in the child");
    wait(nullptr);
}

int main() {
    try {
        split();
    } catch (const std::exception &error) {
        dprintf(1, "%s\n", error.what());
    }
}
