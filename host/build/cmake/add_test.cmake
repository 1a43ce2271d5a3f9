# Read by ctest, not by CMake: see tests.cmake.

if(COMMAND _semihost_find_program)
  return()
endif()

# Sets `program` to what the emulator should be given for `command`, or to nothing for one of the
# host's.
function(_semihost_find_program command)
  get_filename_component(path "${command}" ABSOLUTE BASE_DIR "${_semihost_folder}")
  get_filename_component(name "${command}" NAME)
  set(program "")
  if(EXISTS "${path}" AND NOT IS_DIRECTORY "${path}")
    # An ELF file for 32-bit Arm or RISC-V that is linked at a fixed address, as a host's is not.
    file(READ "${path}" header LIMIT 20 HEX)
    if(header MATCHES "^7f454c46........................0200(28|f3)00$")
      set(program "${path}")
    endif()
  elseif(DEFINED "_semihost_program_${name}")
    # A path may start from the test's own WORKING_DIRECTORY, or lead to what is not built yet.
    set(program "${command}")
    if(name STREQUAL command)
      set(program "${_semihost_program_${name}}")
    endif()
  endif()
  set(program "${program}" PARENT_SCOPE)
endfunction()

function(add_test name command)
  _semihost_find_program("${command}")
  set(code "_add_test(\"\${name}\"")
  if(program STREQUAL "")
    string(APPEND code " \"\${command}\"")
  else()
    string(APPEND code " \${_semihost_emulator} \"\${program}\"")
  endif()
  # As a list, the arguments would lose any that is empty, and be split at semicolons.
  set(index 2)
  while(index LESS ARGC)
    string(APPEND code " \"\${ARGV${index}}\"")
    math(EXPR index "${index} + 1")
  endwhile()
  cmake_language(EVAL CODE "${code})")
endfunction()
