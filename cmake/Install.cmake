# `cmake --install` and the Debian package.
include(GNUInstallDirs)
include(CMakePackageConfigHelpers)

# The program looks for its corpus at ../share/soundcheck/corpus, so these two folders are fixed.
set_target_properties(soundcheck PROPERTIES EXPORT_NAME program)
install(TARGETS soundcheck EXPORT program DESTINATION bin)
foreach(language IN LISTS languages)
  install(DIRECTORY corpus/${language} DESTINATION share/soundcheck/corpus)
endforeach()
install(DIRECTORY docs examples DESTINATION ${CMAKE_INSTALL_DOCDIR} USE_SOURCE_PERMISSIONS
        PATTERN build EXCLUDE PATTERN __pycache__ EXCLUDE)
install(FILES README.md DESTINATION ${CMAKE_INSTALL_DOCDIR} OPTIONAL)
install(PROGRAMS ci/shards-parallel ci/shards-slurm DESTINATION ${CMAKE_INSTALL_DOCDIR}/ci)

# The manual page is made from the program's own --help while installing, so the two always agree.
find_package(Python3 REQUIRED COMPONENTS Interpreter)
install(CODE "execute_process(COMMAND [[${Python3_EXECUTABLE}]] [[${PROJECT_SOURCE_DIR}/cmake/man_page.py]]
                [[$<TARGET_FILE:soundcheck>]] [[${PROJECT_BINARY_DIR}/soundcheck.1]] COMMAND_ERROR_IS_FATAL ANY)")
install(FILES ${PROJECT_BINARY_DIR}/soundcheck.1 DESTINATION ${CMAKE_INSTALL_MANDIR}/man1)

# The generic layers, for find_package(soundcheck). The languages stay inside the program.
set(layers syntax yaml interpreters checkers properties harness)
foreach(layer IN LISTS layers)
  set_target_properties(soundcheck_${layer} PROPERTIES EXPORT_NAME ${layer})
  install(TARGETS soundcheck_${layer} EXPORT soundcheck INCLUDES DESTINATION ${CMAKE_INSTALL_INCLUDEDIR}/soundcheck)
endforeach()
set_target_properties(soundcheck-rule-compiler PROPERTIES EXPORT_NAME rule-compiler)
install(TARGETS soundcheck-rule-compiler EXPORT soundcheck DESTINATION ${CMAKE_INSTALL_LIBEXECDIR}/soundcheck)

file(GLOB headers CONFIGURE_DEPENDS RELATIVE ${PROJECT_SOURCE_DIR} syntax/*.hpp syntax/yaml/*.hpp interpreters/*.hpp
     checkers/*.hpp properties/*.hpp properties/testing/*.hpp harness/*.hpp harness/*/*.hpp)
list(FILTER headers EXCLUDE REGEX "^harness/fuzz/")
foreach(header IN LISTS headers)
  get_filename_component(folder ${header} DIRECTORY)
  install(FILES ${header} DESTINATION ${CMAKE_INSTALL_INCLUDEDIR}/soundcheck/${folder})
endforeach()

set(package_folder ${CMAKE_INSTALL_LIBDIR}/cmake/soundcheck)
write_basic_package_version_file(soundcheckConfigVersion.cmake COMPATIBILITY SameMinorVersion)
install(EXPORT soundcheck NAMESPACE soundcheck:: FILE soundcheckTargets.cmake DESTINATION ${package_folder})
install(EXPORT program NAMESPACE soundcheck:: FILE soundcheckProgram.cmake DESTINATION ${package_folder})
install(FILES cmake/soundcheckConfig.cmake cmake/Languages.cmake cmake/Definitions.cmake
              ${PROJECT_BINARY_DIR}/soundcheckConfigVersion.cmake
        DESTINATION ${package_folder})

set(CPACK_GENERATOR DEB)
set(CPACK_SOURCE_GENERATOR "")
set(CPACK_VERBATIM_VARIABLES ON)
set(CPACK_STRIP_FILES ON)
set(CPACK_PACKAGE_DIRECTORY ${PROJECT_BINARY_DIR})
set(CPACK_PACKAGE_CONTACT "The soundcheck project" CACHE STRING "The Maintainer field of the Debian package")
set(CPACK_PACKAGE_DESCRIPTION
    "soundcheck has a reference checker and a small-step interpreter for each of
several languages. It runs random well-typed programs against progress,
preservation and determinism, and shrinks any that fail. The package also
holds the libraries with which to test a language of your own.")
set(CPACK_DEBIAN_FILE_NAME DEB-DEFAULT)
set(CPACK_DEBIAN_PACKAGE_SHLIBDEPS ON)
set(CPACK_DEBIAN_PACKAGE_SUGGESTS "cmake, g++, libcli11-dev, libfmt-dev, libyaml-cpp-dev, nlohmann-json3-dev")
include(CPack)

if(SOUNDCHECK_TESTS)
  foreach(part Install Fetch)
    string(TOLOWER package.${part} name)
    add_test(NAME ${name} COMMAND Python3::Interpreter -B ${PROJECT_SOURCE_DIR}/cmake/package_test.py ${PROJECT_BINARY_DIR} ${part})
    set_tests_properties(${name} PROPERTIES LABELS package)
  endforeach()
endif()
