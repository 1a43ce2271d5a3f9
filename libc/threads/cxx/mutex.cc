// As thread.cc, for call_once and for the atomic operations on a shared_ptr.
#include <memory>
#include <mutex>

__thread void *std::__once_callable;
__thread void (*std::__once_call)();

extern "C" void std::__once_proxy() {
    __once_call();
}

static std::recursive_mutex for_pointers;

std::_Sp_locker::_Sp_locker(const void *) noexcept : _M_key1(), _M_key2() {
    for_pointers.lock();
}

std::_Sp_locker::_Sp_locker(const void *first, const void *) noexcept : _Sp_locker(first) {}

std::_Sp_locker::~_Sp_locker() {
    for_pointers.unlock();
}
