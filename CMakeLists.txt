cmake_minimum_required(VERSION 3.20)
project(interpretar VERSION 0.3.0 LANGUAGES CXX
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
if(CMAKE_CXX_COMPILER_ID STREQUAL "GNU" AND CMAKE_CXX_COMPILER_VERSION VERSION_LESS 12)
  # GCC 11 warns about a std::optional that is read only after it has been tested.
  add_compile_options(-Wno-maybe-uninitialized)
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

if(EMSCRIPTEN)
  include(cmake/webassembly.cmake)
else()
  include(cmake/dependencies.cmake)
  include(cmake/startup.cmake)
endif()

include(cmake/generators.cmake)
include(cmake/libraries.cmake)

# The libraries, lowest layer first. tests/architecture_test.cpp checks that includes follow them.

library(support SOURCES support/*.cpp USES fmt_headers Boost::headers)
target_include_directories(support PUBLIC "${PROJECT_SOURCE_DIR}")
# It compiles fmt itself, which works only if no other file has included fmt before.
set_source_files_properties(support/format.cpp PROPERTIES SKIP_UNITY_BUILD_INCLUSION ON)
library(support_process SOURCES support/process/*.cpp USES support)
library(trace SOURCES trace/*.cpp USES support)
library(ast USES support)

library(lr TREES lr/readers lr/tables lr/constructions lr/steps USES support xml)
library(lr_notations TREES lr/notations lr/transformations USES lr)
foreach(notation IN ITEMS book ply ocaml happy)
  add_notation(lr_notations ${notation})
endforeach()
library(lr_learner TREES lr/c lr/project lr/simulation lr/conflicts lr/lint lr/cures lr/comparison
        USES lr_notations support_process)

library(grammar SOURCES grammar/*.cpp USES ast lr)
library(typecheck USES ast trace SOURCES typecheck/inference.cpp typecheck/printer.cpp
        typecheck/scheme.cpp typecheck/type.cpp typecheck/unify.cpp)
library(eval_limits TREES eval/runtime/limits USES support)
tune_evaluator(eval_limits)
# The walkers keep headers and pointers among the values of their stack, and cast between them.
target_compile_options(eval_limits PUBLIC -fno-strict-aliasing)
library(eval SOURCES eval/runtime/*.cpp TREES eval/runtime/fast eval/runtime/rules eval/runtime/tracing
        USES eval_limits ast trace collector big_numbers)
tune_evaluator(eval)

# What the languages in Racket's syntax share.
library(support_sexpr TREES support/sexpr USES support)
library(ast_sexpr TREES ast/sexpr USES ast support_sexpr)
library(grammar_sexpr TREES grammar/sexpr USES grammar ast_sexpr)
add_scanner(grammar_sexpr sexpr lexeme.hpp)
library(eval_racket TREES eval/racket USES eval ast_sexpr)
tune_evaluator(eval_racket)

library(views SOURCES views/*.cpp TREES views/page_data
        USES grammar trace nlohmann_json::nlohmann_json)
library(views_learner TREES views/learner USES views lr_learner)

library(grading_reports TREES grading/reports USES support xml nlohmann_json::nlohmann_json)
library(grading_roster TREES grading/roster USES support unzip)
library(grading SOURCES grading/*.cpp USES grammar eval grading_reports)
library(grading_running TREES grading/running USES grading support_process nlohmann_json::nlohmann_json)
embed_files(grading_running interpretar::grading::racketServer grading/running/solution_file.hpp
            "${PROJECT_SOURCE_DIR}/grading/running/server.rkt")

library(engine_output TREES engine/output USES views)
library(engine SOURCES engine/*.cpp USES engine_output eval)
library(engine_learner TREES engine/learner USES engine_output views_learner eval_limits)

library(cli SOURCES cli/*.cpp USES engine_output eval_limits grading_reports grading_roster support_process CLI11::CLI11)
target_compile_definitions(cli PUBLIC INTERPRETAR_VERSION="${PROJECT_VERSION}")
library(cli_interpreter TREES cli/interpreter cli/grading
        USES cli engine grading_running ${EDIT_LIBRARIES})
library(cli_learner TREES cli/learner USES cli engine_learner)

language(melon TYPE_CHECKER)
language(lambda TYPE_CHECKER)
language(firstorder RACKET_SYNTAX)
language(flang RACKET_SYNTAX)
language(fr RACKET_SYNTAX)
language(pl RACKET_SYNTAX TYPE_CHECKER)
program(grammar cli_learner)
add_custom_target(programs DEPENDS ${PROGRAMS})
every_language()

set(page "${PROJECT_SOURCE_DIR}/views/page")
embed_files(views interpretar::views::pageHtml views/page_files.hpp "${page}/page.html")
embed_files(views interpretar::views::pageStyle views/page_files.hpp "${page}/page.css")
# main.js comes last, because it starts the page.
file(GLOB scripts CONFIGURE_DEPENDS "${page}/*.js")
list(REMOVE_ITEM scripts "${page}/main.js")
embed_files(views interpretar::views::pageScript views/page_files.hpp ${scripts} "${page}/main.js")

if(INTERPRETAR_TESTS OR INTERPRETAR_FUZZ)
  enable_testing()
  add_subdirectory(tests)
endif()

if(EMSCRIPTEN)
  add_subdirectory(playground)
else()
  include(cmake/packaging.cmake)
endif()
