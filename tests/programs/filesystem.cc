// The calls of std::filesystem. It must print what it prints natively.
#include <chrono>
#include <filesystem>
#include <fstream>
#include <iostream>
#include <set>

namespace fs = std::filesystem;

static void make_tree() {
    fs::create_directories("tree/inner/empty");
    std::ofstream("tree/inner/file") << "text";
    fs::create_symlink("inner/file", "tree/link");
    fs::create_directory_symlink("inner", "tree/door");
    fs::create_hard_link("tree/inner/file", "tree/twin");
    fs::permissions("tree/twin", fs::perms::owner_read | fs::perms::owner_write);
}

static void list(const fs::path &top) {
    std::set<fs::path> paths(fs::recursive_directory_iterator(top), {});
    for (const fs::path &path : paths)
        std::cout << path << ' ' << int(fs::symlink_status(path).type()) << ' '
                  << int(fs::status(path).type()) << '\n';
}

static void use_tree() {
    make_tree();
    fs::copy("tree", "copy", fs::copy_options::recursive | fs::copy_options::copy_symlinks);
    fs::resize_file("copy/twin", 2);
    fs::rename("copy/inner", "copy/moved");
    list("tree");
    list("copy");
    auto earlier = fs::last_write_time("tree") - std::chrono::hours(5);
    fs::last_write_time("tree/twin", earlier);
    std::cout << (fs::last_write_time("tree/link") == earlier) << fs::read_symlink("tree/link")
              << fs::relative(fs::canonical("tree/door/file")) << fs::hard_link_count("tree/twin")
              << fs::equivalent("tree/twin", "tree/link") << fs::file_size("copy/twin")
              << fs::is_empty("tree/inner/empty") << (fs::space(".").capacity > 0)
              << int(fs::status("copy/twin").permissions()) << '\n';
    std::error_code error;
    std::cout << fs::remove("tree", error) << (error == std::errc::directory_not_empty) << '\n';
    std::cout << fs::remove_all("tree") << ' ' << fs::remove_all("copy") << fs::is_empty(".")
              << '\n';
}

int main() {
    fs::create_directory("work");
    fs::current_path("work");
    use_tree();
    fs::current_path("..");
    return !fs::remove("work");
}
