# What find_package(soundcheck) reads: the targets soundcheck::LAYER, and the functions of Languages.cmake.
include(CMakeFindDependencyMacro)
find_dependency(Threads)
find_dependency(fmt)
find_dependency(yaml-cpp)
find_dependency(CLI11)
find_dependency(nlohmann_json)
include(${CMAKE_CURRENT_LIST_DIR}/soundcheckTargets.cmake)
include(${CMAKE_CURRENT_LIST_DIR}/Languages.cmake)
