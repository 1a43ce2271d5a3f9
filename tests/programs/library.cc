// The parts of C++ that lean on the system calls and the start-up code.
#include <chrono>
#include <fstream>
#include <iostream>
#include <random>
#include <stdexcept>
#include <string>

namespace {
int destroyed;

struct Reporter {
    ~Reporter() {
        std::cout << "destroyed " << destroyed << std::endl;
    }
} reporter;

struct Counted {
    int get() const {
        return value;
    }
    ~Counted() {
        destroyed++;
    }

  private:
    volatile int value = 6;
};

template <int N> void make_statics() {
    static Counted object;
    if constexpr (N > 1)
        make_statics<N - 1>();
}

thread_local Counted local;
} // namespace

int main() {
    make_statics<40>();
    int number = 0;
    std::cin >> number;
    std::ofstream("file") << "line " << number + local.get() << '\n';
    std::ofstream("file", std::ios::app) << "more\n";
    std::ifstream in("file");
    for (std::string line; std::getline(in, line);)
        std::cout << line << '\n';
#ifndef NO_EXCEPTIONS
    try {
        throw std::runtime_error("caught");
    } catch (const std::exception &error) {
        std::cerr << error.what() << '\n';
    }
#endif
    using namespace std::chrono;
    auto start = steady_clock::now();
    while (steady_clock::now() == start) {
    }
    std::cout << (steady_clock::now() > start) << (system_clock::now().time_since_epoch() > 400000h)
              << '\n';
    std::random_device device;
    std::ofstream("random") << device() << device() << device();
}
