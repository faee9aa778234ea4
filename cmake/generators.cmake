# Rules for generated sources. They all go to the build folder, under the path of their origin.

set(GENERATED_DIR "${PROJECT_BINARY_DIR}/generated")

function(add_generated_source target file)
  target_sources(${target} PRIVATE "${file}")
  # The warnings that Flex's and Bison's own skeletons cause.
  set_source_files_properties("${file}" PROPERTIES SKIP_UNITY_BUILD_INCLUSION ON COMPILE_OPTIONS
    "-Wno-unused-function;-Wno-unused-parameter;-Wno-unused-but-set-variable;-Wno-sign-compare;-Wno-switch-enum")
endfunction()

# Compiles the text of the files into the target, as the result of a function.
function(embed_files target function header)
  string(REPLACE "::" "_" name "${function}")
  set(output "${GENERATED_DIR}/embedded/${name}.cpp")
  string(REPLACE ";" "|" inputs "${ARGN}")
  add_custom_command(
    OUTPUT "${output}"
    COMMAND "${CMAKE_COMMAND}" "-DINPUTS=${inputs}" "-DOUTPUT=${output}" "-DFUNCTION=${function}"
            "-DHEADER=${header}" -P "${PROJECT_SOURCE_DIR}/cmake/embed.cmake"
    DEPENDS ${ARGN} "${PROJECT_SOURCE_DIR}/cmake/embed.cmake"
    VERBATIM)
  add_generated_source(${target} "${output}")
endfunction()

# The scanner, and for the views its text and the tables of all that each state accepts.
function(add_scanner target folder header)
  set(input "${PROJECT_SOURCE_DIR}/grammar/${folder}/scanner.l")
  set(output "${GENERATED_DIR}/grammar/${folder}/scanner.cpp")
  file(MAKE_DIRECTORY "${GENERATED_DIR}/grammar/${folder}")
  add_custom_command(
    OUTPUT "${output}" "${output}.tables"
    COMMAND "${FLEX_EXECUTABLE}" -o "${output}" "${input}"
    COMMAND "${FLEX_EXECUTABLE}" --preproc=0 --reject --noline -o "${output}.tables" "${input}"
    DEPENDS "${input}"
    VERBATIM)
  add_generated_source(${target} "${output}")
  embed_files(${target} interpretar::${folder}::scannerFile "grammar/${folder}/${header}" "${input}")
  embed_files(${target} interpretar::${folder}::scannerReport "grammar/${folder}/${header}"
              "${output}.tables")
endfunction()

# All that clang-tidy needs of a build.
add_custom_target(parsers)

# The scanner and the parser in lr/notations/NAME.
function(add_notation target name)
  set(input "${PROJECT_SOURCE_DIR}/lr/notations/${name}")
  set(output "${GENERATED_DIR}/lr/notations/${name}")
  file(MAKE_DIRECTORY "${output}")
  add_custom_command(
    OUTPUT "${output}/parser.cpp" "${output}/parser.hpp" "${output}/scanner.cpp"
    COMMAND "${BISON_EXECUTABLE}" -Wall -Werror "--header=${output}/parser.hpp" -o "${output}/parser.cpp" "${input}/parser.y"
    COMMAND "${FLEX_EXECUTABLE}" -o "${output}/scanner.cpp" "${input}/scanner.l"
    DEPENDS "${input}/parser.y" "${input}/scanner.l"
    VERBATIM)
  # The scanner includes the parser, so that their headers are compiled once.
  add_generated_source(${target} "${output}/scanner.cpp")
  target_include_directories(${target} SYSTEM PRIVATE "${GENERATED_DIR}")
endfunction()

# The parser, and for the views its text and Bison's report on it.
function(add_parser target language)
  set(input "${PROJECT_SOURCE_DIR}/grammar/${language}/parser.y")
  set(stem "${GENERATED_DIR}/grammar/${language}/parser")
  file(MAKE_DIRECTORY "${GENERATED_DIR}/grammar/${language}")
  add_custom_command(
    OUTPUT "${stem}.cpp" "${stem}.hpp" "${stem}.xml"
    COMMAND "${BISON_EXECUTABLE}" -Wall -Wno-precedence -Werror --report=solved "--xml=${stem}.xml"
            "--header=${stem}.hpp" -o "${stem}.cpp" "${input}"
    DEPENDS "${input}"
    VERBATIM)
  add_generated_source(${target} "${stem}.cpp")
  target_include_directories(${target} SYSTEM PRIVATE "${GENERATED_DIR}")
  add_custom_target(parser_${language} DEPENDS "${stem}.hpp")
  add_dependencies(${target} parser_${language})
  add_dependencies(parsers parser_${language})
  embed_files(${target} interpretar::${language}::grammarFile "grammar/${language}/read.hpp" "${input}")
  embed_files(${target} interpretar::${language}::grammarReport "grammar/${language}/read.hpp"
              "${stem}.xml")
endfunction()
