// The functions of <thread>, <condition_variable> and <future> that are not in the headers. A C++
// library that was built with no threads has none of them.
#include <condition_variable>
#include <cstdlib>
#include <future>
#include <thread>

namespace {

void check(int error) {
    if (error)
        std::__throw_system_error(error);
}

// What is to be done as a thread ends, after its thread_local objects have gone, is a list under
// this key. The last thread ends by exit.
pthread_key_t list_key;

void run_list(void *first) {
    for (auto *each = static_cast<std::__at_thread_exit_elt *>(first); each;) {
        auto *next = each->_M_next;
        each->_M_cb(each);
        each = next;
    }
}

bool make_key() {
    check(pthread_key_create(&list_key, run_list));
    return std::atexit([] { run_list(pthread_getspecific(list_key)); }) == 0;
}

void add_to_list(std::__at_thread_exit_elt *added, void (*function)(void *)) {
    static bool is_made = make_key();
    (void)is_made;
    added->_M_cb = function;
    added->_M_next = static_cast<std::__at_thread_exit_elt *>(pthread_getspecific(list_key));
    check(pthread_setspecific(list_key, added));
}

struct notice : std::__at_thread_exit_elt {
    std::condition_variable *condition;
    std::unique_lock<std::mutex> lock;
};

} // namespace

std::thread::_State::~_State() = default;

void std::thread::_M_start_thread(_State_ptr state, void (*)()) {
    auto run = [](void *given) -> void * {
        _State_ptr(static_cast<_State *>(given))->_M_run();
        return nullptr;
    };
    check(pthread_create(&_M_id._M_thread, nullptr, run, state.get()));
    (void)state.release();
}

void std::thread::join() {
    check(joinable() ? pthread_join(_M_id._M_thread, nullptr) : EINVAL);
    _M_id = id();
}

void std::thread::detach() {
    check(joinable() ? pthread_detach(_M_id._M_thread) : EINVAL);
    _M_id = id();
}

unsigned std::thread::hardware_concurrency() noexcept {
    return 1;
}

std::condition_variable::condition_variable() noexcept = default;
std::condition_variable::~condition_variable() noexcept = default;

// Its declaration has been noexcept in some releases.
void std::condition_variable::wait(unique_lock<mutex> &lock)
#if _GLIBCXX_RELEASE < 12
    noexcept
#endif
{
    pthread_cond_wait(native_handle(), lock.mutex()->native_handle());
}

void std::condition_variable::notify_one() noexcept {
    pthread_cond_signal(native_handle());
}

void std::condition_variable::notify_all() noexcept {
    pthread_cond_broadcast(native_handle());
}

void std::notify_all_at_thread_exit(condition_variable &condition, unique_lock<mutex> lock) {
    add_to_list(new notice{{}, &condition, std::move(lock)}, [](void *element) {
        std::unique_ptr<notice> given(static_cast<notice *>(element));
        given->condition->notify_all();
    });
}

std::__future_base::_Result_base::_Result_base() = default;
std::__future_base::_Result_base::~_Result_base() = default;

void std::__future_base::_State_baseV2::_Make_ready::_S_run(void *element) {
    unique_ptr<_Make_ready> ready(static_cast<_Make_ready *>(element));
    if (auto state = ready->_M_shared_state.lock())
        state->_M_status._M_store_notify_all(_Status::__ready, memory_order_release);
}

void std::__future_base::_State_baseV2::_Make_ready::_M_set() {
    add_to_list(this, _S_run);
}
