# A CMake toolchain file for Arm and RISC-V, with semihost-run as the emulator.
#
#   SEMIHOST_CPU    cortex-m3 (the default), cortex-m4-hard, rv32imac, rv64gc and so on
#   SEMIHOST_NANO   ON for newlib-nano
#   SEMIHOST_TOOLS  the tool prefix, if it is not the usual one

set(SEMIHOST_CPU cortex-m3 CACHE STRING "The CPU to build for")
list(APPEND CMAKE_TRY_COMPILE_PLATFORM_VARIABLES SEMIHOST_CPU SEMIHOST_NANO SEMIHOST_TOOLS)

set(_semihost_libc "")
if(SEMIHOST_NANO)
  set(_semihost_libc nano)
endif()
execute_process(
  COMMAND env "SEMIHOST_TOOLS=${SEMIHOST_TOOLS}"
          sh "${CMAKE_CURRENT_LIST_DIR}/../compiler" "${SEMIHOST_CPU}" ${_semihost_libc}
  OUTPUT_VARIABLE _semihost_flags OUTPUT_STRIP_TRAILING_WHITESPACE
  ERROR_VARIABLE _semihost_error RESULT_VARIABLE _semihost_status)
if(_semihost_status)
  message(FATAL_ERROR "${_semihost_error}")
endif()
string(REPLACE "\n" ";" _semihost_flags "${_semihost_flags}")
list(POP_FRONT _semihost_flags _semihost_gcc)
string(REGEX REPLACE "gcc$" "g++" _semihost_gxx "${_semihost_gcc}")

set(CMAKE_SYSTEM_NAME Generic)
set(CMAKE_SYSTEM_PROCESSOR "${SEMIHOST_CPU}")
set(CMAKE_C_COMPILER "${_semihost_gcc}")
set(CMAKE_CXX_COMPILER "${_semihost_gxx}")
get_filename_component(CMAKE_CROSSCOMPILING_EMULATOR
                       "${CMAKE_CURRENT_LIST_DIR}/../../../bin/semihost-run" ABSOLUTE)

# Not in CMAKE_C_FLAGS_INIT, which a project's or a user's own CMAKE_C_FLAGS would replace.
add_compile_options(${_semihost_flags})
add_link_options(${_semihost_flags})

set(CMAKE_FIND_ROOT_PATH_MODE_PROGRAM NEVER)
