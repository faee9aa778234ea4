#pragma once

#include "tests/harness/process.hpp"

namespace interpretar::test {

// The script has the files p.y and s.l, and $g for the program with those that are not empty.
inline Outcome withFiles(const std::string& grammar, const std::string& scanner,
                         const std::string& script) {
  return runShell("cat > p.y << 'END.'\n" + grammar + "\nEND.\ncat > s.l << 'END.'\n" + scanner +
                  "\nEND.\ng='./interpretar_grammar p.y " + (scanner.empty() ? "" : "s.l") + "'\n" +
                  script);
}

inline const std::string kList =
    "%token ID NUM KEY\n%%\nlist: %empty | list ID | list NUM ';' | list KEY '!';";
inline const std::string kWords =
    "[0-9]+ return NUM;\n[;!] return *yytext;\n[a-z]+ return ID;\n[ \\n] ;\n";

}  // namespace interpretar::test
