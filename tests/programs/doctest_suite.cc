#define DOCTEST_CONFIG_IMPLEMENT_WITH_MAIN
#include <doctest/doctest.h>
#include <stdexcept>

TEST_CASE("passes") {
    CHECK(1 + 1 == 2);
    CHECK_THROWS_AS(throw std::range_error("range"), std::range_error);
}

TEST_CASE("fails") {
    CHECK(1 + 1 == 3);
}
