# Makes one clang build serve both the sanitized tests and the fuzzers, and keeps it quick to compile.

# Gives the targets the same options, and so one precompiled header.
function(compile_alike name)
  cmake_parse_arguments(PARSE_ARGV 1 arg "" "" "OPTIONS;TARGETS;HEADERS;USES")
  file(CONFIGURE OUTPUT generated/${name}.cpp CONTENT "")
  add_library(${name} OBJECT EXCLUDE_FROM_ALL ${PROJECT_BINARY_DIR}/generated/${name}.cpp)
  target_link_libraries(${name} PRIVATE fmt::fmt ${arg_USES})
  target_compile_features(${name} PRIVATE cxx_std_20)
  target_compile_options(${name} PRIVATE ${arg_OPTIONS})
  target_precompile_headers(${name} PRIVATE <algorithm> <array> <deque> <functional> <map> <memory> <optional> <set>
                            <span> <string> <unordered_map> <variant> <vector> <fmt/format.h> ${arg_HEADERS})
  foreach(target IN LISTS arg_TARGETS)
    # clang 19 warns about the inside of libstdc++ 12's std::stable_sort.
    target_compile_options(${target} PRIVATE ${arg_OPTIONS} -Wno-deprecated-declarations)
    target_precompile_headers(${target} REUSE_FROM ${name})
  endforeach()
endfunction()

# What a fuzzer spends its time in is optimised, and reports its coverage.
get_directory_property(targets BUILDSYSTEM_TARGETS)
set(fuzzed ${targets})
list(FILTER fuzzed INCLUDE REGEX "_(syntax|yaml|interpreters|checkers|smt|properties)$")
compile_alike(fuzzed_headers OPTIONS -O1 -fsanitize=fuzzer-no-link TARGETS ${fuzzed})
set_source_files_properties(harness/corpus/reader.cpp harness/corpus/pattern.cpp harness/corpus/runner.cpp
                            PROPERTIES COMPILE_OPTIONS -fsanitize=fuzzer-no-link SKIP_PRECOMPILE_HEADERS ON)

compile_alike(harness_headers OPTIONS -O0 TARGETS soundcheck_harness soundcheck_fuzz
              HEADERS <filesystem> <nlohmann/json.hpp>)
list(FILTER targets INCLUDE REGEX "_unit$|^unit_main$|^soundness$")
compile_alike(test_headers OPTIONS -O0 TARGETS ${targets} HEADERS <gmock/gmock.h> USES GTest::gmock)
