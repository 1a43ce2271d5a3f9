# A CMake toolchain file for Arm and RISC-V, with semihost-run as the emulator.
#
#   SEMIHOST_CPU    cortex-m3 (the default), cortex-m4-hard, rv32imac, rv64gc and so on
#   SEMIHOST_NANO   ON for newlib-nano
#   SEMIHOST_LEAN   ON for the lean link
#   SEMIHOST_TOOLS  the tool prefix, if it is not the usual one
#   SEMIHOST_COMPILER  clang, or another name for it, to compile with that
#   SEMIHOST_MAP    a linker script for every program, and so for a board
#   SEMIHOST_STARTUP   the vendor's start-up files that go with it, and the folders of their headers
#   SEMIHOST_RUNNABLE  ON for programs that this machine can execute, built as Unix ones

set(SEMIHOST_CPU cortex-m3 CACHE STRING "The CPU to build for")
list(APPEND CMAKE_TRY_COMPILE_PLATFORM_VARIABLES SEMIHOST_CPU SEMIHOST_NANO SEMIHOST_TOOLS
     SEMIHOST_LEAN SEMIHOST_RUNNABLE SEMIHOST_COMPILER SEMIHOST_MAP SEMIHOST_STARTUP)

set(_semihost_libc "")
if(SEMIHOST_NANO)
  set(_semihost_libc nano)
endif()
set(_semihost_link "")
if(SEMIHOST_LEAN)
  set(_semihost_link lean)
endif()

# Sets _semihost_words to what one of the driver's tools prints.
macro(_semihost_ask tool)
  execute_process(
    COMMAND env "SEMIHOST_TOOLS=${SEMIHOST_TOOLS}" sh "${CMAKE_CURRENT_LIST_DIR}/../${tool}" ${ARGN}
    OUTPUT_VARIABLE _semihost_words OUTPUT_STRIP_TRAILING_WHITESPACE
    ERROR_VARIABLE _semihost_error RESULT_VARIABLE _semihost_status)
  if(_semihost_status)
    message(FATAL_ERROR "${_semihost_error}")
  endif()
  string(REPLACE "\n" ";" _semihost_words "${_semihost_words}")
endmacro()

set(_semihost_choice "${SEMIHOST_CPU}" ${_semihost_libc} ${_semihost_link})
_semihost_ask(compiler ${_semihost_choice})
set(_semihost_flags ${_semihost_words})
list(POP_FRONT _semihost_flags _semihost_gcc)
string(REGEX REPLACE "gcc$" "g++" _semihost_gxx "${_semihost_gcc}")

get_filename_component(_semihost_bin "${CMAKE_CURRENT_LIST_DIR}/../../../bin" ABSOLUTE)
set(CMAKE_SYSTEM_PROCESSOR "${SEMIHOST_CPU}")
set(CMAKE_CROSSCOMPILING_EMULATOR "${_semihost_bin}/semihost-run" --as-native)
set(CMAKE_FIND_ROOT_PATH_MODE_PROGRAM NEVER)

# This file is read more than once, and for each try_compile.
get_property(_semihost_in_check GLOBAL PROPERTY IN_TRY_COMPILE)
if(NOT _semihost_in_check AND NOT COMMAND _semihost_link_for_board)
  include("${CMAKE_CURRENT_LIST_DIR}/board.cmake")
elseif(_semihost_in_check AND NOT "${SEMIHOST_MAP}${SEMIHOST_STARTUP}" STREQUAL "")
  _semihost_ask(check-flags board)
  add_link_options(${_semihost_words})
endif()

set(_semihost_kind plain)
if(SEMIHOST_RUNNABLE)
  set(_semihost_kind runnable)
endif()

# clangd and clang-tidy see only what a command itself says. CMake splits a compiler's own arguments
# at spaces, so the folders of headers are given as options.
set(_semihost_name_C c)
set(_semihost_name_CXX c++)
foreach(_semihost_language C CXX)
  set(_semihost_own_${_semihost_language} "")
  _semihost_ask(editor-flags ${_semihost_name_${_semihost_language}} ${_semihost_kind} ${_semihost_choice})
  foreach(_semihost_word IN LISTS _semihost_words)
    if(_semihost_word MATCHES "^-[iQ]")
      string(REPLACE ">" "$<ANGLE-R>" _semihost_word "${_semihost_word}")
      add_compile_options("$<$<COMPILE_LANGUAGE:${_semihost_language}>:${_semihost_word}>")
    else()
      list(APPEND _semihost_own_${_semihost_language} "${_semihost_word}")
    endif()
  endforeach()
endforeach()

# Only the driver can make a program runnable, or have clang compile what GCC links.
set(_semihost_driven FALSE)
if(SEMIHOST_RUNNABLE OR NOT "${SEMIHOST_COMPILER}" MATCHES "^(gcc)?$")
  set(_semihost_driven TRUE)
  string(REGEX REPLACE "gcc$" "" _CMAKE_TOOLCHAIN_PREFIX "${_semihost_gcc}")
  set(_semihost_options "--param=semihost=${SEMIHOST_CPU},${_semihost_libc},${_CMAKE_TOOLCHAIN_PREFIX}")
  if(SEMIHOST_LEAN)
    list(APPEND _semihost_options --param=semihost-lean)
  endif()
  if(NOT SEMIHOST_RUNNABLE)
    list(APPEND _semihost_options --param=semihost-plain)
  endif()
  if(SEMIHOST_COMPILER)
    list(APPEND _semihost_options "--param=semihost-compiler=${SEMIHOST_COMPILER}")
  endif()
  set(CMAKE_C_COMPILER "${_semihost_bin}/semihost-cc" ${_semihost_options} ${_semihost_own_C})
  set(CMAKE_CXX_COMPILER "${_semihost_bin}/semihost-c++" ${_semihost_options} ${_semihost_own_CXX})
endif()

if(SEMIHOST_RUNNABLE)
  set(CMAKE_SYSTEM_NAME Semihost)
  list(APPEND CMAKE_MODULE_PATH "${CMAKE_CURRENT_LIST_DIR}")
  # For find_library. The first is where a newlib of our own building is.
  foreach(_semihost_name semihost/lib/libm.a libm.a libpthread.a)
    execute_process(COMMAND "${_semihost_gcc}" ${_semihost_flags} -print-file-name=${_semihost_name}
                    OUTPUT_VARIABLE _semihost_file OUTPUT_STRIP_TRAILING_WHITESPACE)
    if(IS_ABSOLUTE "${_semihost_file}")
      get_filename_component(_semihost_file "${_semihost_file}" DIRECTORY)
      list(APPEND CMAKE_LIBRARY_PATH "${_semihost_file}")
    endif()
  endforeach()
  return()
endif()

set(CMAKE_SYSTEM_NAME Generic)
if(NOT _semihost_driven)
  set(CMAKE_C_COMPILER "${_semihost_gcc}")
  set(CMAKE_CXX_COMPILER "${_semihost_gxx}")

  # Not in CMAKE_C_FLAGS_INIT, which a project's or a user's own CMAKE_C_FLAGS would replace.
  add_compile_options(${_semihost_flags})
  add_link_options(${_semihost_flags})

  if(_semihost_in_check)
    set_property(GLOBAL PROPERTY RULE_LAUNCH_LINK "sh \"${CMAKE_CURRENT_LIST_DIR}/../for-check\"")
    _semihost_ask(check-flags ${_semihost_link})
    add_link_options(${_semihost_words})
  endif()
endif()

if(NOT _semihost_in_check AND NOT COMMAND _semihost_prepare_tests)
  if(CMAKE_VERSION VERSION_LESS 3.19)
    message(WARNING "semihost: before CMake 3.19, only add_test(NAME n COMMAND target) can run")
  else()
    include("${CMAKE_CURRENT_LIST_DIR}/tests.cmake")
  endif()
endif()
