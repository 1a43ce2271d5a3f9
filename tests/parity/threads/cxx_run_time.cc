// Statics, shared_ptr, exceptions and thread_local objects are safe, and pthread_exit unwinds.
// libc: full
#include <atomic>
#include <filesystem>
#include <fstream>
#include <future>
#include <iostream>
#include <memory>
#include <shared_mutex>
#include <sstream>
#include <thread>
#include <vector>

using namespace std::chrono_literals;

static std::atomic<int> built, destroyed, wrong;

struct Slow {
    int value = 0; // NOLINT(misc-non-private-member-variables-in-classes)
    Slow() {
        built++;
        std::this_thread::sleep_for(20ms);
        value = 7;
    }
};

struct Counted {
    int value = 1; // NOLINT(misc-non-private-member-variables-in-classes)
    ~Counted() {
        destroyed++;
    }
};

static void work(int me, const std::shared_ptr<int> &shared) {
    static Slow slow;
    thread_local Counted own;
    wrong += slow.value != 7 || own.value++ != 1;
    for (int i = 0; i < 60; i++) {
        std::vector<std::shared_ptr<int>> copies(50, shared);
        std::ostringstream text;
        text << me + i / 8.0;
        try {
            try {
                throw std::runtime_error(text.str());
            } catch (...) {
                std::this_thread::yield();
                throw;
            }
        } catch (const std::runtime_error &error) {
            wrong += std::stod(error.what()) != me + i / 8.0;
        }
    }
}

static void *leave_early(void *) {
    Counted local;
    pthread_exit(nullptr);
}

int main() {
    auto shared = std::make_shared<int>();
    std::vector<std::thread> threads;
    threads.reserve(4);
    for (int me = 0; me < 4; me++)
        threads.emplace_back(work, me, shared);
    for (auto &thread : threads)
        thread.join();
    std::cout << built << " built, " << destroyed << " destroyed, " << wrong << " wrong, "
              << shared.use_count() << " owner\n";

    pthread_t thread;
    pthread_create(&thread, nullptr, leave_early, nullptr);
    pthread_join(thread, nullptr);
    std::cout << destroyed << " destroyed\n";

    std::promise<int> promise;
    std::thread([&] { promise.set_value_at_thread_exit(5); }).join();
    std::cout << promise.get_future().get() << '\n';

    std::shared_timed_mutex mutex;
    std::shared_lock reading(mutex);
    std::cout << std::async([&] { return mutex.try_lock_for(10ms); }).get() << '\n';

    std::ofstream("file") << "text";
#if _GLIBCXX_RELEASE >= 9
    // It holds a shared_ptr, which the library has compiled without threads.
    std::filesystem::recursive_directory_iterator entry(".");
    return entry->path().filename() != "file" || ++entry != end(entry);
#endif
}
