# Run as a script: writes OUTPUT, a C++ file whose FUNCTION, declared in HEADER, gives the joined
# text of INPUTS (separated by "|").
string(REPLACE "|" ";" inputs "${INPUTS}")
set(text "")
foreach(input IN LISTS inputs)
  file(READ "${input}" part)
  if(input MATCHES "\\.js$")
    # Modules are joined into one, with no bundler. So no two may have the same top-level name.
    string(REGEX REPLACE "\nimport [^;]*;" "" part "\n${part}")
    string(REPLACE "\nexport " "\n" part "${part}")
  endif()
  string(APPEND text "${part}")
endforeach()
file(WRITE "${OUTPUT}" "#include \"${HEADER}\"

std::string_view ${FUNCTION}() {
  static const char text[] = R\"embedded(${text})embedded\";
  return {text, sizeof(text) - 1};
}
")
