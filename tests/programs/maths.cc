// The parts of the C++ library that its configure script may leave out.
#include <charconv>
#include <cmath>
#include <complex>
#include <iostream>
#include <random>

int main(int argc, char **) {
    double half = argc * 2.5;
    std::cout << std::round(half) << ' ' << std::lround(half) << ' ' << std::trunc(float(half))
              << ' ' << std::hypot(half, 6) << ' ' << std::log2(half) << ' ' << std::fmax(half, 1)
              << ' ' << std::abs(std::complex<double>(half, 6)) << ' ' << std::stold("1.5") << '\n';

    std::mt19937 engine(argc);
    std::cout << std::normal_distribution<>()(engine) << ' ';
    std::cout << std::poisson_distribution<>(50)(engine) << '\n';

    char text[32] = {};
    std::from_chars(text, std::to_chars(text, text + sizeof text - 1, half / 3).ptr, half);
    std::cout << text << ' ' << half << '\n';
}
