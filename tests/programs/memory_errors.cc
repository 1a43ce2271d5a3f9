// Makes the memory error that its argument names, after exceptions that must raise no alarm.
#include <cstring>
#include <map>
#include <memory>
#include <new>
#include <stdexcept>
#include <string>
#include <vector>

// NOLINTBEGIN
#define APART __attribute__((noinline, noclone))

static volatile int ten = 10;
static int *volatile kept;
static std::map<std::string, std::vector<int>> registry{{"first", {1, 2, 3}}};

struct Counted {
    ~Counted() {
        ten = 10;
    }
};

struct alignas(64) Wide {
    int number;
};

static APART void put(int *array, int index) {
    array[index] = 1;
}

static APART void fill() {
    int local[1000];
    for (int i = 0; i < 1000; i++)
        put(local, i);
}

#ifdef __cpp_exceptions
// The last two ways throw from inside the C++ library.
static APART void descend(int depth, int way) {
    int local[10];
    std::string text(100, 'x');
    put(local, 0);
    if (depth)
        descend(depth - 1, way);
    else if (way == 0)
        throw std::runtime_error(text);
    else if (way == 1)
        ten = std::stoi(text);
    else
        kept = new int[ten * 50000000];
}
#endif

int main(int argc, char **argv) {
    std::string word = argv[argc - 1];
#ifdef __cpp_exceptions
    for (int way = 0; way < 3; way++) {
        try {
            descend(5, way);
        } catch (const std::exception &) {
            fill();
        }
    }
#endif
    fill();
    static Counted *volatile none = new Counted[ten - 10];
    auto owned = std::make_unique<int[]>(ten);
    std::vector<int> numbers(ten);
    int *array = new int[ten]; // allocated
    if (word == "after")
        put(array, ten);
    if (word == "vector")
        put(numbers.data(), ten);
    if (word == "mismatch")
        delete (kept = array);
    Wide *volatile wide = new Wide[ten];
    if (word == "wide")
        delete wide;
    delete[] wide;
    if (word == "lost")
        kept = new (std::nothrow) int;
    delete[] array; // freed
    if (word == "freed")
        put(array, 0);
    kept = nullptr;
    return !none;
}
// NOLINTEND
