# Each folder is a library, so the link graph holds the layers apart. What a folder has for one
# language is a library of its own, so a program builds nothing of another's.

# A language is whatever has a description.
file(GLOB LANGUAGES CONFIGURE_DEPENDS RELATIVE "${PROJECT_SOURCE_DIR}/cli/languages" cli/languages/*.cpp)
list(TRANSFORM LANGUAGES REPLACE "\\.cpp$" "")

function(add_sources_as library sources)
  if(sources)
    add_library(${library} STATIC ${sources})
    target_link_libraries(${library} PUBLIC ${ARGN})
  else()
    add_library(${library} INTERFACE)
    target_link_libraries(${library} INTERFACE ${ARGN})
  endif()
endfunction()

# The library FOLDER: the sources that belong to no part. The other arguments are what it uses.
function(add_layer folder)
  file(GLOB_RECURSE sources CONFIGURE_DEPENDS RELATIVE "${PROJECT_SOURCE_DIR}" "${folder}/*.cpp")
  list(JOIN LANGUAGES "|" languages)
  list(FILTER sources EXCLUDE REGEX "/(${languages}|sexpr|racket|learner|mains)[/.]")
  add_sources_as(${folder} "${sources}" ${ARGN})
endfunction()

# The library FOLDER_PART, of the file or the folder named PART. It uses FOLDER and the other arguments.
function(add_part folder part)
  file(GLOB_RECURSE sources CONFIGURE_DEPENDS "${folder}/${part}/*.cpp" "${folder}/${part}.cpp")
  list(FILTER sources EXCLUDE REGEX "/cli/mains/[^/]*$")
  add_sources_as(${folder}_${part} "${sources}" ${folder} ${ARGN})
endfunction()

function(add_language language)
  add_part(ast ${language})
  add_part(grammar ${language} ast_${language})
  add_part(eval ${language} ast_${language})
  add_part(grading ${language} grammar_${language} eval_${language})
  add_part(cli ${language} grading_${language})
  if(EXISTS "${PROJECT_SOURCE_DIR}/typecheck/${language}.hpp")
    add_part(typecheck ${language} ast_${language})
    target_link_libraries(grading_${language} PUBLIC typecheck_${language})
  endif()
  tune_evaluator(eval_${language})

  add_parser(grammar_${language} ${language})
  if(EXISTS "${PROJECT_SOURCE_DIR}/grammar/${language}/scanner.l")
    add_scanner(grammar_${language} ${language} read.hpp)
  else()
    # A language with no scanner of its own is written in Racket's syntax, and has its numbers.
    target_link_libraries(ast_${language} PUBLIC ast_sexpr)
    target_link_libraries(grammar_${language} PUBLIC grammar_sexpr)
    target_link_libraries(eval_${language} PUBLIC eval_racket)
  endif()
  add_program(${language} cli_${language})
endfunction()

function(add_program name library)
  add_executable(interpretar_${name} cli/mains/${name}.cpp)
  target_link_libraries(interpretar_${name} PRIVATE ${library})
  target_link_options(interpretar_${name} PRIVATE ${STARTUP_LINK_OPTIONS})
endfunction()

# Vector moves of words just stored one by one stall the processor. The evaluators check their own
# stack, and have no use for the probes that some distributions turn on.
function(tune_evaluator target)
  target_compile_options(${target} PRIVATE -fno-tree-vectorize -fno-tree-slp-vectorize
                         -fno-stack-clash-protection)
  # In one optimised source, their flattened functions would take in all the rest.
  if(NOT CMAKE_BUILD_TYPE STREQUAL "None")
    set_target_properties(${target} PROPERTIES UNITY_BUILD OFF)
  endif()
endfunction()
