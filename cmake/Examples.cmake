# ctest entries for all that is under examples/ott. A definition in a folder named `faulty` must have a counterexample.
set(folder ${PROJECT_SOURCE_DIR}/examples/ott)
file(GLOB_RECURSE sources CONFIGURE_DEPENDS RELATIVE ${PROJECT_SOURCE_DIR} ${folder}/*.ott)
file(GLOB_RECURSE corpora CONFIGURE_DEPENDS RELATIVE ${PROJECT_SOURCE_DIR} ${folder}/*.yaml ${folder}/*.yml)
set(descriptions ${corpora})
list(FILTER descriptions INCLUDE REGEX "\\.lang\\.ya?ml$")
list(FILTER corpora EXCLUDE REGEX "\\.lang\\.ya?ml$")

# An Ott file is only a part if a description in its folder or above names it, unless it has a corpus and no
# description of its own.
foreach(description IN LISTS descriptions)
  set_property(DIRECTORY APPEND PROPERTY CMAKE_CONFIGURE_DEPENDS ${description})
  file(READ ${description} text)
  string(REGEX REPLACE "#[^\n]*" "" text "${text}")
  string(REGEX MATCHALL "[-+_./A-Za-z0-9]+\\.ott" parts "${text}")
  get_filename_component(folder ${description} DIRECTORY)
  foreach(part IN LISTS parts)
    string(REGEX REPLACE "^(\\./)?(.*)\\.ott$" "${folder}/\\2" stem ${part})
    if(NOT ${stem}.corpus.yaml IN_LIST corpora OR ${stem}.lang.yaml IN_LIST descriptions
       OR ${stem}.lang.yml IN_LIST descriptions)
      list(REMOVE_ITEM sources ${stem}.ott)
    endif()
  endforeach()
endforeach()

foreach(example IN LISTS sources descriptions)
  string(REGEX REPLACE "^examples/ott/(.*)\\.(ott|lang\\.ya?ml)$" "ott.\\1" name ${example})
  set(unsound "")
  if(example MATCHES "/faulty/")
    set(unsound UNSOUND)
  endif()
  soundcheck_add_definition_tests(${name} DEFINITION ${example} ${unsound})
  set_property(TEST ${name}.soundness APPEND PROPERTY LABELS ott)
endforeach()

# A corpus file names its own definition.
foreach(corpus IN LISTS corpora)
  string(REGEX REPLACE "^examples/ott/" "ott." name ${corpus})
  string(REGEX REPLACE "(\\.corpus)?\\.ya?ml$" ".corpus" name ${name})
  add_test(NAME ${name} COMMAND soundcheck corpus ${corpus} WORKING_DIRECTORY ${PROJECT_SOURCE_DIR})
  set_tests_properties(${name} PROPERTIES LABELS "ott;corpus")
endforeach()
