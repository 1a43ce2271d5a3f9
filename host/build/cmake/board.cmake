# Links every program for SEMIHOST_MAP and SEMIHOST_STARTUP, and again whenever one of those files
# changes. The project's checks do not get them, so configuring needs no board.

# As the type is FILEPATH, a relative name on the command line starts from where cmake was run.
string(REPLACE ":" ";" _semihost_startup "$ENV{SEMIHOST_STARTUP}")
set(SEMIHOST_MAP "$ENV{SEMIHOST_MAP}" CACHE FILEPATH "The linker script for every program")
set(SEMIHOST_STARTUP "${_semihost_startup}" CACHE FILEPATH "A vendor's start-up files")

function(_semihost_link_for_board directory)
  get_property(options GLOBAL PROPERTY _semihost_board_options)
  get_property(files GLOBAL PROPERTY _semihost_board_files)
  get_property(targets DIRECTORY "${directory}" PROPERTY BUILDSYSTEM_TARGETS)
  foreach(target IN LISTS targets)
    get_property(type TARGET "${target}" PROPERTY TYPE)
    if(type MATCHES "^(EXECUTABLE|(STATIC|SHARED|MODULE|OBJECT)_LIBRARY)$") # For -fsanitize=address.
      set_property(TARGET "${target}" APPEND PROPERTY COMPILE_DEFINITIONS SEMIHOST_OWN_MAP)
    endif()
    if(type STREQUAL "EXECUTABLE")
      set_property(TARGET "${target}" APPEND PROPERTY LINK_OPTIONS "SHELL:${options}")
      set_property(TARGET "${target}" APPEND PROPERTY LINK_DEPENDS ${files})
    endif()
  endforeach()
  get_property(children DIRECTORY "${directory}" PROPERTY SUBDIRECTORIES)
  foreach(child IN LISTS children)
    _semihost_link_for_board("${child}")
  endforeach()
endfunction()

function(_semihost_prepare_board)
  if(CMAKE_VERSION VERSION_LESS 3.19)
    message(FATAL_ERROR "semihost: SEMIHOST_MAP needs CMake 3.19")
  endif()
  # A name that is still relative, from the environment or a preset, starts from the project's top.
  string(REPLACE ";" ":" startup "${SEMIHOST_STARTUP}")
  execute_process(
    COMMAND sh "${CMAKE_CURRENT_FUNCTION_LIST_DIR}/../board-flags" "${SEMIHOST_MAP}" "${startup}"
    WORKING_DIRECTORY "${CMAKE_SOURCE_DIR}"
    OUTPUT_VARIABLE words OUTPUT_STRIP_TRAILING_WHITESPACE
    ERROR_VARIABLE error RESULT_VARIABLE status)
  if(status)
    message(FATAL_ERROR "${error}")
  endif()
  string(REPLACE "\n" ";" words "${words}")
  foreach(word IN LISTS words)
    if(word MATCHES "^(-T)?(/.*)")
      set_property(GLOBAL APPEND PROPERTY _semihost_board_files "${CMAKE_MATCH_2}")
    endif()
    string(REGEX REPLACE "[ \t'\"\\]" "\\\\\\0" word "${word}")
    set_property(GLOBAL APPEND_STRING PROPERTY _semihost_board_options " ${word}")
  endforeach()
  cmake_language(DEFER DIRECTORY "${CMAKE_SOURCE_DIR}"
                 CALL _semihost_link_for_board "${CMAKE_SOURCE_DIR}")
endfunction()

if(NOT "${SEMIHOST_MAP}${SEMIHOST_STARTUP}" STREQUAL "")
  _semihost_prepare_board()
endif()
