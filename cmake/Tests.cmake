find_package(GTest REQUIRED)
find_package(rapidcheck REQUIRED)
find_package(Python3 REQUIRED COMPONENTS Interpreter)

add_library(unit_main OBJECT properties/testing/unit_main.cpp)
target_link_libraries(unit_main PUBLIC soundcheck::syntax GTest::gtest GTest::gmock)

# The *_test.cpp files in these folders, as the test NAME.unit.
function(add_unit_tests name)
  cmake_parse_arguments(PARSE_ARGV 1 arg "" "" "FOLDERS;USES")
  list(TRANSFORM arg_FOLDERS APPEND /*_test.cpp)
  file(GLOB sources CONFIGURE_DEPENDS ${arg_FOLDERS})
  if(sources)
    add_executable(${name}_unit ${sources})
    target_compile_options(${name}_unit PRIVATE -O0)
    target_link_libraries(${name}_unit PRIVATE unit_main ${arg_USES})
    add_test(NAME ${name}.unit COMMAND ${name}_unit)
    set_tests_properties(${name}.unit PROPERTIES LABELS "${name};unit")
  endif()
endfunction()

add_unit_tests(core FOLDERS syntax syntax/yaml interpreters checkers properties harness harness/*
               USES soundcheck::harness)
foreach(language IN LISTS languages ITEMS ott)
  add_unit_tests(${language} FOLDERS syntax/${language} interpreters/${language} checkers/${language}
                 properties/${language} USES ${language}_properties)
endforeach()

add_executable(soundness properties/testing/soundness_main.cpp)
target_compile_options(soundness PRIVATE -O1)
target_link_libraries(soundness PRIVATE soundcheck_registry rapidcheck GTest::gtest)

# Tests of the commands, as a user runs them. They need every language that they name.
file(GLOB scripts CONFIGURE_DEPENDS harness/tests/*_test.py)
foreach(script IN LISTS scripts)
  get_filename_component(name ${script} NAME_WE)
  string(REGEX REPLACE "_test$" "" name ${name})
  add_test(NAME commands.${name} COMMAND Python3::Interpreter -B ${script})
  set_tests_properties(commands.${name} PROPERTIES LABELS commands SKIP_RETURN_CODE 77
                       ENVIRONMENT "SOUNDCHECK=$<TARGET_FILE:soundcheck>")
endforeach()

include(cmake/Examples.cmake)

configure_file(cmake/DiscoverTests.cmake.in DiscoverTests.cmake @ONLY)
set_property(DIRECTORY APPEND PROPERTY TEST_INCLUDE_FILES ${PROJECT_BINARY_DIR}/DiscoverTests.cmake)

find_package(benchmark REQUIRED)
add_executable(parts harness/bench/parts_main.cpp)
target_link_libraries(parts PRIVATE soundcheck_registry benchmark::benchmark)

add_executable(stand-in harness/tests/stand_ins/stand_in_main.cpp)
target_compile_options(stand-in PRIVATE $<$<CONFIG:Release>:-Og>)
target_link_libraries(stand-in PRIVATE soundcheck_registry soundcheck::harness)
