find_path(Z3_INCLUDE_DIR z3++.h REQUIRED)
find_library(Z3_LIBRARY z3 REQUIRED)
target_include_directories(${target} SYSTEM PRIVATE ${Z3_INCLUDE_DIR})
target_link_libraries(${target} PRIVATE ${Z3_LIBRARY})
