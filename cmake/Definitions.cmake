# Adds ctest entries for a language that is written in Ott. It needs no compiler.
#
#   soundcheck_add_definition_tests(NAME DEFINITION file... [CORPUS path...] [OPTIONS word...] [UNSOUND])
#
# DEFINITION is one description, or Ott files to be merged. NAME.soundness runs `soundcheck test` on it, with
# OPTIONS in place of a fixed seed and count. With UNSOUND, that entry passes only if there is a counterexample.
# Each file or folder of CORPUS is the entry NAME.corpus.PATH. Paths start from the current source folder.
function(soundcheck_add_definition_tests name)
  cmake_parse_arguments(PARSE_ARGV 1 arg "UNSOUND" "" "DEFINITION;CORPUS;OPTIONS")
  if(NOT arg_DEFINITION OR arg_UNPARSED_ARGUMENTS)
    message(FATAL_ERROR "Usage: soundcheck_add_definition_tests(NAME DEFINITION file... [CORPUS path...] "
                        "[OPTIONS word...] [UNSOUND])")
  endif()
  if(TARGET soundcheck::program)
    set(program $<TARGET_FILE:soundcheck::program>)
  else()
    find_program(SOUNDCHECK_PROGRAM soundcheck REQUIRED)
    set(program ${SOUNDCHECK_PROGRAM})
  endif()
  if(NOT arg_OPTIONS)
    set(arg_OPTIONS --seed 1 --count 2000)
  endif()

  add_test(NAME ${name}.soundness COMMAND ${program} test ${arg_DEFINITION} ${arg_OPTIONS}
           WORKING_DIRECTORY ${CMAKE_CURRENT_SOURCE_DIR})
  set_tests_properties(${name}.soundness PROPERTIES LABELS "${name};soundness")
  if(arg_UNSOUND)
    # WILL_FAIL would also pass a definition that cannot be read.
    set_tests_properties(${name}.soundness PROPERTIES PASS_REGULAR_EXPRESSION "\nFailed: [^\n]*counterexample")
  endif()
  foreach(path IN LISTS arg_CORPUS)
    get_filename_component(whole ${path} ABSOLUTE)
    file(RELATIVE_PATH shown ${CMAKE_CURRENT_SOURCE_DIR} ${whole})
    add_test(NAME ${name}.corpus.${shown} COMMAND ${program} corpus ${whole})
    set_tests_properties(${name}.corpus.${shown} PROPERTIES LABELS "${name};corpus")
  endforeach()
endfunction()
