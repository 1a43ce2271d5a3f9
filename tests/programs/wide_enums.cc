// For -fno-short-enums: the C++ library's own enums, in memory that is not all zeros.
#include <cstdio>
#include <cstdlib>
#include <cstring>
#include <map>
#include <regex>

enum small { ONLY };

static void soil_heap() {
    enum { SIZE = 100000 };
    void *volatile block = std::malloc(SIZE);
    std::memset(block, 0xa5, SIZE);
    std::free(block);
}

int main() {
    soil_heap();
    std::map<int, int> squares;
    for (int i = 0; i < 1000; i++)
        squares[i * 7 % 1000] = i;
    std::map<int, int> copy = squares;
    for (int i = 0; i < 1000; i += 2)
        copy.erase(i);
    std::printf("%d %d %d\n", int(sizeof(small)), int(copy.size()), copy.rbegin()->first);
    try {
        std::regex bad("(");
    } catch (const std::regex_error &error) {
        std::printf("%d\n", error.code() == std::regex_constants::error_paren);
    }
}
