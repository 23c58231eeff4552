# Builds the language NAME from the folders syntax/NAME, interpreters/NAME, checkers/NAME and properties/NAME
# of the current source folder, as one target for each layer: NAME_syntax, and so on. A layer that needs a
# library has a dependencies.cmake, in which ${target} is its target.
function(soundcheck_add_language name)
  set(root ${CMAKE_CURRENT_SOURCE_DIR})
  set(generated ${CMAKE_CURRENT_BINARY_DIR}/generated)
  set(rules ${generated}/syntax/${name}/rules)
  file(MAKE_DIRECTORY ${generated}/syntax/${name})
  add_custom_command(
    OUTPUT ${rules}.hpp ${rules}.cpp
    COMMAND soundcheck::rule-compiler ${root}/syntax/${name}/rules.yaml ${rules}.hpp ${rules}.cpp
    DEPENDS soundcheck::rule-compiler ${root}/syntax/${name}/rules.yaml
    COMMENT "Compiling the rules of ${name}" VERBATIM)
  add_custom_target(${name}_rules DEPENDS ${rules}.hpp ${rules}.cpp)
  set(below "")
  foreach(layer syntax interpreters checkers properties)
    set(target ${name}_${layer})
    file(GLOB sources CONFIGURE_DEPENDS ${root}/${layer}/${name}/*.cpp)
    list(FILTER sources EXCLUDE REGEX "_test\\.cpp$")
    if(layer STREQUAL "syntax")
      list(APPEND sources ${rules}.hpp ${rules}.cpp)
    endif()
    add_library(${target} STATIC ${sources})
    target_link_libraries(${target} PUBLIC soundcheck::${layer} ${below})
    add_dependencies(${target} ${name}_rules)
    include(${root}/${layer}/${name}/dependencies.cmake OPTIONAL)
    set(below ${target})
  endforeach()
  target_include_directories(${name}_syntax PUBLIC $<BUILD_INTERFACE:${root}> $<BUILD_INTERFACE:${generated}>)
endfunction()

# Makes a library that defines soundcheck::registered_languages().
function(soundcheck_add_registry target)
  cmake_parse_arguments(PARSE_ARGV 1 arg "" "" "LANGUAGES")
  set(declarations "")
  set(entries "")
  foreach(name IN LISTS arg_LANGUAGES)
    string(APPEND declarations "namespace ${name} { const Language& language(); }\n")
    string(APPEND entries "&${name}::language(), ")
  endforeach()
  file(CONFIGURE OUTPUT generated/${target}.cpp @ONLY CONTENT [[
#include "properties/registry.hpp"
namespace soundcheck {
@declarations@
std::span<const Language* const> registered_languages() {
  static const std::array all{@entries@};
  return all;
}
}
]])
  add_library(${target} OBJECT ${CMAKE_CURRENT_BINARY_DIR}/generated/${target}.cpp)
  list(TRANSFORM arg_LANGUAGES APPEND _properties)
  target_link_libraries(${target} PUBLIC ${arg_LANGUAGES})
endfunction()

# Makes the program TARGET, whose main gives a product of this NAME to the function ENTRY, declared in HEADER.
# A FORMAT is a folder of properties/ whose format.hpp reads languages from a user's files.
function(soundcheck_add_main target)
  cmake_parse_arguments(PARSE_ARGV 1 arg "" "NAME;HEADER;ENTRY;FORMAT" "")
  set(includes "#include \"${arg_HEADER}\"")
  set(product "\"${arg_NAME}\", soundcheck::registered_languages()")
  if(arg_FORMAT)
    string(APPEND includes "\n#include \"properties/${arg_FORMAT}/format.hpp\"")
    string(APPEND product ", &soundcheck::${arg_FORMAT}::format()")
  endif()
  file(CONFIGURE OUTPUT generated/${target}_main.cpp @ONLY CONTENT [[
@includes@
#include "properties/registry.hpp"
int main(int argc, char** argv) {
  return soundcheck::@arg_ENTRY@({@product@}, argc, argv);
}
]])
  add_executable(${target} ${CMAKE_CURRENT_BINARY_DIR}/generated/${target}_main.cpp)
  if(arg_FORMAT)
    target_link_libraries(${target} PRIVATE ${arg_FORMAT}_properties)
  endif()
endfunction()

# Makes the program bin/TARGET, with all of soundcheck's commands, for the languages of a registry. The program
# finds its built-in corpus at ../share/TARGET/corpus, which in the build tree is a link to CORPUS.
function(soundcheck_add_command target)
  cmake_parse_arguments(PARSE_ARGV 1 arg "" "REGISTRY;CORPUS;FORMAT" "")
  soundcheck_add_main(${target} NAME ${target} HEADER harness/cli/command_line.hpp ENTRY run_command_line
                      FORMAT ${arg_FORMAT})
  target_link_libraries(${target} PRIVATE ${arg_REGISTRY} soundcheck::harness)
  set_target_properties(${target} PROPERTIES RUNTIME_OUTPUT_DIRECTORY ${CMAKE_CURRENT_BINARY_DIR}/bin)
  file(MAKE_DIRECTORY ${CMAKE_CURRENT_BINARY_DIR}/share/${target})
  file(CREATE_LINK ${arg_CORPUS} ${CMAKE_CURRENT_BINARY_DIR}/share/${target}/corpus SYMBOLIC)
endfunction()
