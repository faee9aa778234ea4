#pragma once

#include <string_view>

#include "ast/firstorder.hpp"
#include "grammar/sexpr/form.hpp"

namespace interpretar::firstorder {

// A program, alone or in a test.
struct Entry {
  const Program* program = nullptr;
  std::optional<Test> test = {};
  std::optional<Diagnostic> syntaxError = {};  // in place of the program, in a test
};

class Reader {
 public:
  // Nothing at the end of the input.
  std::optional<Entry> read(Parsing& parsing);

  // These count the forms of a Plait file.
  std::size_t skippedForms = 0;
  std::size_t skippedTests = 0;  // among those

 private:
  std::optional<Entry> takeFromPlait(Parsing& parsing, const sexpr::Forms& forms);

  bool hasBegun_ = false;
  bool isPlait_ = false;
};

// The grammar's text and Bison's XML report on it.
std::string_view grammarFile();
std::string_view grammarReport();

}  // namespace interpretar::firstorder
