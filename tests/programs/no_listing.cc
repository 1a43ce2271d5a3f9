// Where std::filesystem cannot list the directory "full", it must say so, whatever errno held.
#include <cassert>
#include <cerrno>
#include <filesystem>
#include <fstream>

namespace fs = std::filesystem;

template <typename Call> static bool is_refused(Call call) {
    errno = 0;
    try {
        call();
    } catch (const fs::filesystem_error &error) {
        return error.code() == std::errc::function_not_supported;
    }
    return false;
}

int main() {
    assert(is_refused([] { return fs::directory_iterator("full"); }));
    assert(is_refused([] { return fs::recursive_directory_iterator("full"); }));
    assert(is_refused([] { return fs::is_empty("full"); }));
    assert(is_refused([] { return fs::remove_all("full"); }));
    std::ofstream("file") << "text";
    assert(fs::remove_all("file") == 1);
    assert(fs::remove_all("file") == 0);
}
