# Run as a script: writes OUTPUT, a C++ file whose FUNCTION, declared in HEADER, gives the joined
# text of INPUTS (separated by "|").
string(REPLACE "|" ";" inputs "${INPUTS}")
set(text "")
foreach(input IN LISTS inputs)
  file(READ "${input}" part)
  string(APPEND text "${part}")
endforeach()
file(WRITE "${OUTPUT}" "#include \"${HEADER}\"

std::string_view ${FUNCTION}() {
  static const char text[] = R\"embedded(${text})embedded\";
  return {text, sizeof(text) - 1};
}
")
