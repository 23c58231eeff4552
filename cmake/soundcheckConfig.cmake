# What find_package(soundcheck) reads. Any project gets soundcheck::program and the function of Definitions.cmake.
include(${CMAKE_CURRENT_LIST_DIR}/soundcheckProgram.cmake)
include(${CMAKE_CURRENT_LIST_DIR}/Definitions.cmake)

# One that compiles C++ also gets the targets soundcheck::LAYER and the functions of Languages.cmake, unless it
# asks only for the component `program`.
if(NOT CMAKE_CXX_COMPILER_LOADED OR "${soundcheck_FIND_COMPONENTS}" STREQUAL "program")
  return()
endif()
include(CMakeFindDependencyMacro)
find_dependency(Threads)
find_dependency(fmt)
find_dependency(yaml-cpp)
find_dependency(CLI11)
find_dependency(nlohmann_json)
include(${CMAKE_CURRENT_LIST_DIR}/soundcheckTargets.cmake)
include(${CMAKE_CURRENT_LIST_DIR}/Languages.cmake)
