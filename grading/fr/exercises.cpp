#include "grading/fr/exercises.hpp"

#include "eval/fr/host.hpp"
#include "eval/runtime/silent_output.hpp"
#include "grammar/fr/read.hpp"
#include "support/unicode.hpp"

namespace interpretar::grading::fr {
namespace {

class FrExercises final : public Exercises {
 public:
  explicit FrExercises(Edition edition) : Exercises(Standard::Specification), edition_(edition) {}

  Topics topics() const override { return fr::topics(edition_); }
  Generator generator() const override { return fr::generator(edition_); }

  std::optional<Program> solve(std::string term) const override {
    return solveWith("(fri " + term + " null)", [&](Parsing& parsing, Program& /*program*/) {
      interpretar::fr::EditionFinder finder(edition_);
      interpretar::fr::MacroFunctions macros;
      rt::Workspace space;
      rt::SilentOutput output;
      rt::Context context{space, output};
      interpretar::fr::Host().run(read(parsing, finder, macros), context);
      return output.lastAnswer;
    });
  }

  bool livesInRacket() const override { return true; }
  std::string_view racketHeader() const override { return "(require rackunit)\n"; }
  std::optional<std::string> asRacketTest(const Program& program) const override {
    return formatted("(check-equal? {} {})", program.text, program.answer);
  }

 private:
  Edition edition_;
};

}  // namespace

std::string inEdition(Edition edition, std::string term) {
  if (edition == Edition::Of2019) return term;
  const std::map<std::string, std::string> renamed{
      {"(zz ", "(int "},           {"(is-zz? ", "(?int "}, {"(is-bool? ", "(?bool "},
      {"(is-empty? ", "(?empty "}, {"(is-seq? ", "(?.. "}, {"(is-proper-seq? ", "(?seq "},
      {"(leq? ", "(?leq "},        {"(=? ", "(?= "},       {"(left ", "(head "},
      {"(right ", "(tail "},       {"(all? ", "(?all "},   {"(any? ", "(?any "},
      {"(gt? ", "(greater "},      {"(inv ", "(rev "}};
  for (const auto& [old, current] : renamed) term = replaced(term, old, current);
  return term;
}

std::unique_ptr<Exercises> exercises(Edition edition) {
  return std::make_unique<FrExercises>(edition);
}

}  // namespace interpretar::grading::fr
