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

// The script has the file g, and $g for the program with it.
inline Outcome withGrammar(const std::string& grammar, const std::string& script) {
  return runShell(writing("g", grammar) + "g='./interpretar_grammar g'\n" + script);
}

// The tree on one line, or the error.
inline std::string treeBy(const std::string& grammar, const std::string& input,
                          const std::string& flags = "") {
  return withGrammar(grammar, writing("in", input) + "$g in --emit=ast " + flags +
                                  " | tr -s ' \\n' ' ' | head -c -1")
      .out;
}

inline const std::string kList =
    "%token ID NUM KEY\n%%\nlist: %empty | list ID | list NUM ';' | list KEY '!';";
inline const std::string kWords =
    "[0-9]+ return NUM;\n[;!] return *yytext;\n[a-z]+ return ID;\n[ \\n] ;\n";

}  // namespace interpretar::test
