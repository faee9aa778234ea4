# The commands that CMakeLists.txt uses to say what each library holds.

# library(NAME [SOURCES pattern...] [TREES folder...] [USES library...])
# A pattern names files of one folder. A tree is a folder with all its subfolders.
function(library name)
  cmake_parse_arguments(PARSE_ARGV 1 its "" "" "SOURCES;TREES;USES")
  set(sources)
  foreach(pattern IN LISTS its_SOURCES)
    file(GLOB found CONFIGURE_DEPENDS "${pattern}")
    list(APPEND sources ${found})
  endforeach()
  foreach(folder IN LISTS its_TREES)
    file(GLOB_RECURSE found CONFIGURE_DEPENDS "${folder}/*.cpp")
    list(APPEND sources ${found})
  endforeach()
  if(EMSCRIPTEN)
    use_webassembly_twins(sources)
  endif()
  if(sources)
    add_library(${name} STATIC ${sources})
    target_link_libraries(${name} PUBLIC ${its_USES})
  else()
    add_library(${name} INTERFACE)
    target_link_libraries(${name} INTERFACE ${its_USES})
  endif()
endfunction()

# program(NAME library...) makes interpretar_NAME.
function(program name)
  add_executable(interpretar_${name} cli/mains/${name}.cpp)
  target_link_libraries(interpretar_${name} PRIVATE ${ARGN})
  target_link_options(interpretar_${name} PRIVATE ${STARTUP_LINK_OPTIONS})
  set(PROGRAMS ${PROGRAMS} interpretar_${name} PARENT_SCOPE)
endfunction()

# language(NAME [RACKET_SYNTAX] [TYPE_CHECKER])
# A language has its own library in each layer, so its program builds nothing of another language.
# With RACKET_SYNTAX it shares the S-expression scanner and Racket's numbers.
function(language name)
  cmake_parse_arguments(PARSE_ARGV 1 has "RACKET_SYNTAX;TYPE_CHECKER" "" "")
  library(ast_${name}     SOURCES ast/${name}.cpp TREES ast/${name} USES ast)
  library(grammar_${name} TREES grammar/${name} USES grammar ast_${name})
  library(eval_${name}    TREES eval/${name}    USES eval ast_${name})
  library(grading_${name} TREES grading/${name} USES grading grammar_${name} eval_${name})
  library(engine_${name}  SOURCES engine/languages/${name}.cpp USES engine grading_${name})
  add_parser(grammar_${name} ${name})
  tune_evaluator(eval_${name})

  if(has_TYPE_CHECKER)
    library(typecheck_${name} SOURCES typecheck/${name}.cpp TREES typecheck/${name}
            USES typecheck ast_${name})
    target_link_libraries(grading_${name} PUBLIC typecheck_${name})
  endif()
  if(has_RACKET_SYNTAX)
    target_link_libraries(ast_${name} PUBLIC ast_sexpr)
    target_link_libraries(grammar_${name} PUBLIC grammar_sexpr)
    target_link_libraries(eval_${name} PUBLIC eval_racket)
  else()
    add_scanner(grammar_${name} ${name} read.hpp)
  endif()

  program(${name} engine_${name} cli_interpreter)
  set(PROGRAMS ${PROGRAMS} PARENT_SCOPE)
  set(LANGUAGES ${LANGUAGES} ${name} PARENT_SCOPE)
endfunction()

# The library every_language, for a client that has all of them. Call it after the last language().
function(every_language)
  list(TRANSFORM LANGUAGES REPLACE ".+" "#include \"engine/languages/\\0.hpp\"\n" OUTPUT_VARIABLE includes)
  list(TRANSFORM LANGUAGES REPLACE ".+" "\\0Language(), " OUTPUT_VARIABLE descriptions)
  list(TRANSFORM LANGUAGES PREPEND engine_ OUTPUT_VARIABLE libraries)
  list(JOIN includes "" includes)
  list(JOIN descriptions "" descriptions)
  configure_file(engine/every_language.hpp.in "${GENERATED_DIR}/engine/every_language.hpp" @ONLY)
  add_library(every_language INTERFACE)
  target_include_directories(every_language SYSTEM INTERFACE "${GENERATED_DIR}")
  target_link_libraries(every_language INTERFACE ${libraries} engine_learner grading_running)
endfunction()

function(tune_evaluator target)
  # A vector move of words that were just stored one by one stalls the processor. The evaluators
  # check their own stack, so they do not need the probes that some distributions turn on.
  target_compile_options(${target} PRIVATE -fno-tree-vectorize -fno-tree-slp-vectorize
                         -fno-stack-clash-protection)
  # Joined into one optimised source, their flattened functions would inline all the other files.
  if(NOT CMAKE_BUILD_TYPE STREQUAL "None")
    set_target_properties(${target} PROPERTIES UNITY_BUILD OFF)
  endif()
endfunction()
