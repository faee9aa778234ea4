if(INTERPRETAR_FUZZ)
  # One program, which takes its language and its job from the name that it is run under.
  add_executable(fuzzer fuzz/fuzzer.cpp fuzz/learner_files.cpp harness/in_process.cpp)
  target_link_libraries(fuzzer PRIVATE every_language)
  target_link_options(fuzzer PRIVATE -fsanitize=fuzzer)
  add_custom_target(fuzzers DEPENDS fuzzer)
  list(TRANSFORM LANGUAGES PREPEND read_ OUTPUT_VARIABLE readers)
  list(TRANSFORM LANGUAGES PREPEND run_ OUTPUT_VARIABLE runners)
  foreach(job IN LISTS readers runners ITEMS wxme_pl types_pl bison_grammar flex_grammar actions_grammar
          book_grammar ply_grammar ocaml_grammar happy_grammar)
    add_custom_command(TARGET fuzzers POST_BUILD COMMAND "${CMAKE_COMMAND}" -E create_symlink fuzzer
                       "${CMAKE_RUNTIME_OUTPUT_DIRECTORY}/fuzz_${job}")
  endforeach()
  return()
endif()

find_package(GTest REQUIRED)
find_package(rapidcheck REQUIRED)
include(GoogleTest)

file(GLOB sources CONFIGURE_DEPENDS *.cpp cli/*.cpp engine/*.cpp eval/*.cpp grading/*.cpp grammar/*.cpp
     harness/*.cpp lr/*.cpp support/*.cpp typecheck/*.cpp views/*.cpp)
add_executable(interpretar_tests ${sources})
target_link_libraries(interpretar_tests PRIVATE every_language GTest::gtest GTest::gmock rapidcheck util)
target_compile_definitions(interpretar_tests PRIVATE
  COMPILER="${CMAKE_CXX_COMPILER}" PROJECT_FOLDER="${PROJECT_SOURCE_DIR}" PROGRAM_FOLDER="${CMAKE_RUNTIME_OUTPUT_DIRECTORY}")
# The tests spend their time in the programs, so optimising them would only slow the build.
target_compile_options(interpretar_tests PRIVATE -O0)

# The faulty and the valid interpreters. They are started tens of thousands of times.
file(GLOB sources CONFIGURE_DEPENDS grading/student/*.cpp)
add_executable(interpretar_student ${sources})
target_include_directories(interpretar_student PRIVATE "${PROJECT_SOURCE_DIR}")
target_compile_options(interpretar_student PRIVATE -O0 -fno-sanitize=all)
target_link_options(interpretar_student PRIVATE -fno-sanitize=all ${STATIC_CXX_OPTIONS})

# For `make test-includes`: the fuzzers, and each header that no source of its own includes first.
file(GLOB lone CONFIGURE_DEPENDS fuzz/*.cpp)
foreach(folder IN ITEMS support trace ast lr grammar typecheck eval views grading engine cli)
  file(GLOB_RECURSE headers RELATIVE "${PROJECT_SOURCE_DIR}" "${PROJECT_SOURCE_DIR}/${folder}/*.hpp")
  foreach(header IN LISTS headers)
    string(REPLACE ".hpp" ".cpp" source "${header}")
    if(NOT EXISTS "${PROJECT_SOURCE_DIR}/${source}")
      file(CONFIGURE OUTPUT "${GENERATED_DIR}/lone/${source}" CONTENT "#include \"${header}\"\n")
      list(APPEND lone "${GENERATED_DIR}/lone/${source}")
    endif()
  endforeach()
endforeach()
add_library(lone_files OBJECT EXCLUDE_FROM_ALL ${lone})
target_link_libraries(lone_files PRIVATE every_language CLI11::CLI11)
set_target_properties(lone_files PROPERTIES UNITY_BUILD OFF)

add_dependencies(interpretar_tests programs interpretar_student)
gtest_discover_tests(interpretar_tests DISCOVERY_MODE PRE_TEST DISCOVERY_TIMEOUT 60 NO_PRETTY_VALUES
                     PROPERTIES TIMEOUT 300)
