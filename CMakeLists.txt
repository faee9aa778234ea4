cmake_minimum_required(VERSION 3.20)
project(interpretar VERSION 0.2.0 LANGUAGES CXX
        DESCRIPTION "Reference interpreters for six languages of programming-language courses")

option(INTERPRETAR_TESTS "Build the tests" OFF)
option(INTERPRETAR_WERROR "Make warnings errors" OFF)
option(INTERPRETAR_SANITIZE "Build with AddressSanitizer and UndefinedBehaviorSanitizer" OFF)
option(INTERPRETAR_FUZZ "Build the libFuzzer targets (needs Clang)" OFF)

set(CMAKE_CXX_STANDARD 20)
set(CMAKE_CXX_STANDARD_REQUIRED ON)
set(CMAKE_CXX_EXTENSIONS OFF)
set(CMAKE_EXPORT_COMPILE_COMMANDS ON)
set(CMAKE_RUNTIME_OUTPUT_DIRECTORY "${PROJECT_BINARY_DIR}/bin")
if(NOT CMAKE_BUILD_TYPE)
  set(CMAKE_BUILD_TYPE Release)
endif()
set(CMAKE_CXX_FLAGS_RELEASE "-O2 -DNDEBUG")

add_compile_options(-Wall -Wextra $<$<BOOL:${INTERPRETAR_WERROR}>:-Werror>)
# In every build, a switch must name each enumerator, even if it has a default.
add_compile_options(-Werror=switch -Werror=switch-enum -Werror=return-type)
if(CMAKE_CXX_COMPILER_ID STREQUAL "GNU" AND CMAKE_CXX_COMPILER_VERSION VERSION_LESS 13)
  # GCC 12 sees overlapping copies in plain std::string concatenation (its bug 105651).
  add_compile_options(-Wno-restrict)
endif()
if(CMAKE_CXX_COMPILER_ID STREQUAL "GNU" AND CMAKE_UNITY_BUILD)
  # GCC takes each source that such a build includes for a header.
  add_compile_options(-Wno-subobject-linkage)
endif()
if(INTERPRETAR_SANITIZE OR INTERPRETAR_FUZZ)
  add_compile_options(-fsanitize=address,undefined -fno-sanitize-recover=all)
  add_link_options(-fsanitize=address,undefined)
  # This build also tries the fallbacks for systems other than Linux with glibc.
  add_compile_definitions(INTERPRETAR_SANITIZED INTERPRETAR_PORTABLE)
endif()
if(INTERPRETAR_SANITIZE)
  set(CMAKE_CXX_FLAGS_RELEASE "-Og")  # it compiles faster than -O1
  # AddressSanitizer loses track of a stack that an exception leaves at a depth of over 64 MiB, and
  # then reports faults that are none. The fuzzers, which stay shallow, do check it.
  add_compile_options("$<IF:$<CXX_COMPILER_ID:GNU>,--param=asan-stack=0,SHELL:-mllvm -asan-stack=0>")
endif()
if(INTERPRETAR_FUZZ)
  set(CMAKE_CXX_FLAGS_RELEASE "-O1")
  add_compile_options(-fsanitize=fuzzer-no-link)
endif()

find_package(BISON 3.8 REQUIRED)
find_package(FLEX 2.6 REQUIRED)
find_package(Boost 1.71 REQUIRED CONFIG)
find_package(CLI11 REQUIRED)
find_package(fmt REQUIRED)
find_package(nlohmann_json REQUIRED)
find_library(GC_LIBRARY gc REQUIRED)
find_library(GMP_LIBRARY gmp REQUIRED)
# Its shared library would bring in the shared C++ library: see cmake/startup.cmake.
find_library(XML_LIBRARY NAMES libpugixml.a pugixml REQUIRED)
include(cmake/startup.cmake)

include(cmake/generators.cmake)
include(cmake/layers.cmake)

add_layer(support fmt::fmt Boost::headers)
target_include_directories(support PUBLIC "${PROJECT_SOURCE_DIR}")
add_layer(ast support)
add_layer(lr support ${XML_LIBRARY})
add_layer(grammar ast lr)
add_layer(typecheck ast)
add_layer(eval ast "${GC_LIBRARY}" "${GMP_LIBRARY}")
add_layer(views grammar nlohmann_json::nlohmann_json)
add_layer(grading grammar eval nlohmann_json::nlohmann_json)
add_layer(cli views grading CLI11::CLI11 ${EDIT_LIBRARIES})
target_compile_definitions(cli PRIVATE INTERPRETAR_VERSION="${PROJECT_VERSION}")

add_part(support sexpr)
add_part(ast sexpr support_sexpr)
add_part(grammar sexpr ast_sexpr)
add_part(eval racket ast_sexpr)
add_scanner(grammar_sexpr sexpr lexeme.hpp)
tune_evaluator(eval)
tune_evaluator(eval_racket)

set(page "${PROJECT_SOURCE_DIR}/views/page")
embed_files(views interpretar::views::pageHtml views/page_files.hpp "${page}/page.html")
embed_files(views interpretar::views::pageStyle views/page_files.hpp "${page}/page.css")
set(scripts elements source drawing parse_stepper parser_view automaton_view table_view tokens_view
            grammar_view findings_view tree_view trace_shape environments trace_view following main)
list(TRANSFORM scripts REPLACE ".+" "${page}/\\0.js")
embed_files(views interpretar::views::pageScript views/page_files.hpp ${scripts})

foreach(language IN LISTS LANGUAGES)
  add_language(${language})
  list(APPEND PROGRAMS interpretar_${language})
endforeach()

add_part(lr learner)
add_part(views learner lr_learner)
add_part(cli learner views_learner)
add_program(grammar cli_learner)
list(APPEND PROGRAMS interpretar_grammar)
add_custom_target(programs DEPENDS ${PROGRAMS})

if(INTERPRETAR_TESTS OR INTERPRETAR_FUZZ)
  enable_testing()
  add_subdirectory(tests)
endif()

include(cmake/packaging.cmake)
