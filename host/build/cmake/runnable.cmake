# The toolchain file for a project that was written for Linux: its programs can be executed directly,
# and it is told that the system is a Unix. toolchain.cmake lists the variables.

set(SEMIHOST_RUNNABLE ON)
include("${CMAKE_CURRENT_LIST_DIR}/toolchain.cmake")
