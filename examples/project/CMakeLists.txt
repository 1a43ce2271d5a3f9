cmake_minimum_required(VERSION 3.15)
project(checksum C)

add_library(checksum checksum.c)
add_executable(test_checksum test_checksum.c)
target_link_libraries(test_checksum checksum)

enable_testing()
add_test(NAME digits COMMAND test_checksum 123456789 cbf43926)
add_test(NAME words COMMAND test_checksum "two words" 20dece55)
