// <filesystem> leaves these to the library, whose own count their references with no lock.
#include <memory>

namespace std::filesystem {
inline namespace __cxx11 {
struct _Dir;
class recursive_directory_iterator {
  public:
    struct _Dir_stack;
};
} // namespace __cxx11
} // namespace std::filesystem

template class std::__shared_ptr<std::filesystem::_Dir>;
template class std::__shared_ptr<std::filesystem::recursive_directory_iterator::_Dir_stack>;
