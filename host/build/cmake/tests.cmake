# CMake puts the emulator in front of a test only if its command is the name of a target. A test that
# gives a path would be executed as it is, and fail; or pass, if it is marked WILL_FAIL.
#
# What a command is cannot be known while CMake reads the project. So once it has, each directory is
# given a file that ctest reads before the tests, and which redefines add_test there.

function(_semihost_visit directory script)
  get_property(folder DIRECTORY "${directory}" PROPERTY BINARY_DIR)
  set(own "${folder}/CMakeFiles/semihost-directory.cmake")
  file(WRITE "${own}" "set(_semihost_folder [==[${folder}]==])\ninclude([==[${script}]==])\n")
  get_property(earlier DIRECTORY "${directory}" PROPERTY TEST_INCLUDE_FILES)
  set_property(DIRECTORY "${directory}" PROPERTY TEST_INCLUDE_FILES "${own}" ${earlier})
  get_property(targets DIRECTORY "${directory}" PROPERTY BUILDSYSTEM_TARGETS)
  foreach(target IN LISTS targets)
    get_property(type TARGET "${target}" PROPERTY TYPE)
    if(type STREQUAL "EXECUTABLE")
      foreach(name "${target}" "$<TARGET_FILE_NAME:${target}>")
        set_property(GLOBAL APPEND_STRING PROPERTY _semihost_programs
                     "set([==[_semihost_program_${name}]==] [==[$<TARGET_FILE:${target}>]==])\n")
      endforeach()
    endif()
  endforeach()
  get_property(children DIRECTORY "${directory}" PROPERTY SUBDIRECTORIES)
  foreach(child IN LISTS children)
    _semihost_visit("${child}" "${script}")
  endforeach()
endfunction()

function(_semihost_prepare_tests)
  set(stem "${CMAKE_BINARY_DIR}/CMakeFiles/semihost")
  _semihost_visit("${CMAKE_SOURCE_DIR}" "${stem}-tests.cmake")
  get_property(programs GLOBAL PROPERTY _semihost_programs)
  get_property(several GLOBAL PROPERTY GENERATOR_IS_MULTI_CONFIG)
  file(GENERATE OUTPUT "${stem}-programs-$<CONFIG>.cmake" CONTENT "${programs}")
  set(configuration "${CMAKE_BUILD_TYPE}")
  if(several)
    set(configuration "\${CTEST_CONFIGURATION_TYPE}")
  endif()
  file(WRITE "${stem}-tests.cmake"
       "set(_semihost_emulator [==[${CMAKE_CROSSCOMPILING_EMULATOR}]==])\n"
       "include(\"\${CMAKE_CURRENT_LIST_DIR}/semihost-programs-${configuration}.cmake\" OPTIONAL)\n"
       "include([==[${CMAKE_CURRENT_FUNCTION_LIST_DIR}/add_test.cmake]==])\n")
endfunction()

cmake_language(DEFER DIRECTORY "${CMAKE_SOURCE_DIR}" CALL _semihost_prepare_tests)
