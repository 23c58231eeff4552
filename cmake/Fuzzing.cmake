# The library is declared in every build, so that clang-tidy has its compile commands.
add_layer(fuzz SOURCES harness/fuzz/*.cpp USES soundcheck::harness)
set_target_properties(soundcheck_fuzz PROPERTIES EXCLUDE_FROM_ALL ON)
set_source_files_properties(harness/fuzz/seeds.cpp PROPERTIES
                            COMPILE_DEFINITIONS SOUNDCHECK_EXAMPLES="${PROJECT_SOURCE_DIR}/examples")
if(NOT SOUNDCHECK_FUZZ)
  return()
endif()

if(NOT CMAKE_CXX_COMPILER_ID STREQUAL "Clang" OR NOT CMAKE_CXX_FLAGS MATCHES "-fsanitize=address")
  message(FATAL_ERROR "SOUNDCHECK_FUZZ needs clang and its sanitizers: use the preset 'sanitize'")
endif()
execute_process(COMMAND ${CMAKE_CXX_COMPILER} -print-resource-dir OUTPUT_VARIABLE resources
                OUTPUT_STRIP_TRAILING_WHITESPACE)
file(GLOB runtimes ${resources}/lib/linux ${resources}/lib/${CMAKE_SYSTEM_PROCESSOR}-*)
find_library(SOUNDCHECK_LIBFUZZER NAMES clang_rt.fuzzer_no_main-${CMAKE_SYSTEM_PROCESSOR} clang_rt.fuzzer_no_main
             PATHS ${runtimes} NO_DEFAULT_PATH REQUIRED)
target_link_libraries(soundcheck_fuzz PUBLIC ${SOUNDCHECK_LIBFUZZER})

soundcheck_add_main(soundcheck-fuzz NAME soundcheck HEADER harness/fuzz/fuzz_command.hpp ENTRY fuzz::run_fuzz_command
                    FORMAT ott)
target_link_libraries(soundcheck-fuzz PRIVATE soundcheck_registry soundcheck::fuzz)

if(SOUNDCHECK_TESTS)
  add_executable(soundcheck-fuzz-planted harness/fuzz/planted_main.cpp)
  target_link_libraries(soundcheck-fuzz-planted PRIVATE soundcheck_registry soundcheck::fuzz)
  add_test(NAME fuzz.planted COMMAND Python3::Interpreter -B ${PROJECT_SOURCE_DIR}/harness/fuzz/planted_test.py
                                     $<TARGET_FILE:soundcheck-fuzz-planted>)
  set_tests_properties(fuzz.planted PROPERTIES LABELS fuzz SKIP_RETURN_CODE 77)
endif()
include(cmake/Sanitize.cmake)
