#pragma once

// A student's pl file: for an instructor's tests, or as the interpreter of another language.

#include <memory>

#include "eval/runtime/silent_output.hpp"
#include "grading/solution.hpp"
#include "grading/test_file.hpp"
#include "grammar/pl/expander/expander.hpp"
#include "grammar/pl/read.hpp"
#include "typecheck/pl.hpp"

namespace interpretar::grading::pl {

namespace language = interpretar::pl;

// Starts a new module in a file's dialect, and returns the expander for that file.
using StartDialect = language::Expander (*)(const language::File&, rt::Context&);

language::File readAll(Source& source, Arena& arena);
// Whether the text can change a value or a variable.
bool mayMutate(const sexpr::Datum* datum);

// What it prints is dropped, and its own tests do not run.
class Submission {
 public:
  Submission(Source& source, StartDialect startDialect);

  // Checks and runs its forms.
  void load(sexpr::Data forms, bool checksTypes);
  // Ends what an error has left open. With `runsAgain`, it also undoes every change.
  void reset(bool runsAgain);

  rt::Workspace space;
  rt::SilentOutput output;
  rt::Context context{space, output};
  const language::File file;
  language::Expander expander;
  language::UseLog uses;
  std::optional<language::TypeChecker> checker;  // if its types were checked

 private:
  language::Module module_;
  rt::DynamicScope::Mark loaded_;
};

void failIfAny(std::vector<Diagnostic> errors);

// Both fail if the source cannot be used.
std::unique_ptr<TestFile> readTests(Source& source, StartDialect startDialect, bool checksTypes);
std::unique_ptr<Solution> loadSolution(Source& source, std::string_view function,
                                       StartDialect startDialect);

}  // namespace interpretar::grading::pl
