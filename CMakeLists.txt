cmake_minimum_required(VERSION 3.25)
project(soundcheck VERSION 0.1.0 DESCRIPTION "Runs the rules of a language definition and tries to break them"
        LANGUAGES CXX)

# The registry: the only place outside a language's own folders that names it.
set(all_languages records tinyjs oatlite oat oat2 minisail stlc)

set(SOUNDCHECK_LANGUAGES "" CACHE STRING "The languages to build; empty for all, or for none inside another project")
option(SOUNDCHECK_TESTS "Build the tests" ${PROJECT_IS_TOP_LEVEL})
option(SOUNDCHECK_FUZZ "Build the fuzzers; needs clang and its sanitizers" OFF)
option(SOUNDCHECK_WERROR "Make warnings errors" OFF)
set(languages ${SOUNDCHECK_LANGUAGES})
if(NOT languages AND PROJECT_IS_TOP_LEVEL)
  foreach(language IN LISTS all_languages)
    if(EXISTS ${PROJECT_SOURCE_DIR}/properties/${language}/language.cpp)
      list(APPEND languages ${language})
    endif()
  endforeach()
endif()

if(PROJECT_IS_TOP_LEVEL)
  if(NOT CMAKE_BUILD_TYPE)
    set(CMAKE_BUILD_TYPE Release CACHE STRING "" FORCE)
  endif()
  set(CMAKE_RUNTIME_OUTPUT_DIRECTORY ${PROJECT_BINARY_DIR}/bin)
  set(CMAKE_EXPORT_COMPILE_COMMANDS ON)
endif()
# clang blames std::stable_sort's callers for a deprecation inside libstdc++ 12. g++ still reports our own.
add_compile_options($<$<CXX_COMPILER_ID:Clang>:-Wno-deprecated-declarations>)
add_compile_options(-Wall -Wextra -Wconversion $<$<BOOL:${SOUNDCHECK_WERROR}>:-Werror>)

find_package(Threads REQUIRED)
find_package(fmt REQUIRED)
find_package(yaml-cpp REQUIRED)
find_package(CLI11 REQUIRED)
find_package(nlohmann_json REQUIRED)
include(cmake/Languages.cmake)
include(cmake/Definitions.cmake)

# Builds the sources that match the patterns, apart from tests and programs, as soundcheck::NAME.
function(add_layer name)
  cmake_parse_arguments(PARSE_ARGV 1 arg "" "" "SOURCES;USES")
  file(GLOB sources CONFIGURE_DEPENDS ${arg_SOURCES})
  list(FILTER sources EXCLUDE REGEX "(_test|[/_]main)\\.cpp$")
  add_library(soundcheck_${name} STATIC ${sources})
  add_library(soundcheck::${name} ALIAS soundcheck_${name})
  target_link_libraries(soundcheck_${name} PUBLIC ${arg_USES})
endfunction()

add_layer(syntax SOURCES syntax/*.cpp USES fmt::fmt Threads::Threads)
target_include_directories(soundcheck_syntax PUBLIC $<BUILD_INTERFACE:${PROJECT_SOURCE_DIR}>)
target_compile_features(soundcheck_syntax PUBLIC cxx_std_20)
add_layer(yaml SOURCES syntax/yaml/*.cpp USES soundcheck::syntax yaml-cpp)
add_layer(interpreters SOURCES interpreters/*.cpp USES soundcheck::syntax)
add_layer(checkers SOURCES checkers/*.cpp USES soundcheck::interpreters)
add_layer(properties SOURCES properties/*.cpp USES soundcheck::checkers)
add_layer(harness SOURCES harness/*.cpp harness/cli/*.cpp harness/corpus/*.cpp harness/campaign/*.cpp
                          harness/conform/*.cpp harness/report/*.cpp
          USES soundcheck::properties soundcheck::yaml nlohmann_json::nlohmann_json CLI11::CLI11)
include(harness/report/assets.cmake)
embed_report_assets(soundcheck_harness)
set_source_files_properties(harness/cli/command_line.cpp PROPERTIES
                            COMPILE_DEFINITIONS SOUNDCHECK_VERSION="${PROJECT_VERSION}")
# No inner loop is here, and these are the files that take longest to optimise.
target_compile_options(soundcheck_harness PRIVATE $<$<CONFIG:Release>:-Og>)

add_executable(soundcheck-rule-compiler syntax/yaml/rule_compiler_main.cpp)
add_executable(soundcheck::rule-compiler ALIAS soundcheck-rule-compiler)
target_link_libraries(soundcheck-rule-compiler PRIVATE soundcheck::yaml)

# Another project that fetches this one needs only the layers above.
if(NOT languages)
  return()
endif()

# The languages that are read from a user's Ott files. Their rules are data, so there are none to compile.
set(below soundcheck::yaml)
foreach(layer syntax interpreters checkers properties)
  file(GLOB sources CONFIGURE_DEPENDS ${layer}/ott/*.cpp)
  list(FILTER sources EXCLUDE REGEX "(_test|_main)\\.cpp$")
  add_library(ott_${layer} STATIC ${sources})
  target_link_libraries(ott_${layer} PUBLIC soundcheck::${layer} ${below})
  set(below ott_${layer})
endforeach()

add_custom_target(soundcheck_rules)
foreach(language IN LISTS languages)
  soundcheck_add_language(${language})
  add_dependencies(soundcheck_rules ${language}_rules)
endforeach()
soundcheck_add_registry(soundcheck_registry LANGUAGES ${languages})
soundcheck_add_command(soundcheck REGISTRY soundcheck_registry CORPUS ${PROJECT_SOURCE_DIR}/corpus FORMAT ott)
add_executable(soundcheck::program ALIAS soundcheck)

if(SOUNDCHECK_TESTS)
  enable_testing()
  include(cmake/Tests.cmake)
endif()
if(PROJECT_IS_TOP_LEVEL)
  include(cmake/Install.cmake)
  include(cmake/Fuzzing.cmake)
endif()
