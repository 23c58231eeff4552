# A project that tests a language of its own with soundcheck's libraries: see docs/installing.md.
cmake_minimum_required(VERSION 3.25)
project(arith LANGUAGES CXX)

set(SOUNDCHECK_URL "" CACHE STRING "A git URL to fetch soundcheck from; empty to use an installed one")
set(SOUNDCHECK_TAG main CACHE STRING "The commit, tag or branch to fetch")
if(SOUNDCHECK_URL)
  include(FetchContent)
  FetchContent_Declare(soundcheck GIT_REPOSITORY ${SOUNDCHECK_URL} GIT_TAG ${SOUNDCHECK_TAG})
  FetchContent_MakeAvailable(soundcheck)
else()
  find_package(soundcheck 0.1 REQUIRED)
endif()

soundcheck_add_language(arith)
soundcheck_add_registry(arith_registry LANGUAGES arith)
soundcheck_add_command(arithcheck REGISTRY arith_registry CORPUS ${PROJECT_SOURCE_DIR}/corpus)

enable_testing()
add_test(NAME corpus COMMAND arithcheck corpus --complete)
add_test(NAME properties COMMAND arithcheck test --seed 1 --count 2000)
add_test(NAME switches COMMAND arithcheck mutate arith --seed 1 --count 20000)
