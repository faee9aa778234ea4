#include "grading/fr/exercises.hpp"

#include "eval/fr/host.hpp"
#include "grading/transcript.hpp"
#include "grammar/fr/read.hpp"
#include "support/unicode.hpp"

namespace interpretar::grading::fr {
namespace {

class FrExercises final : public Exercises {
 public:
  explicit FrExercises(Edition edition) : Exercises(Standard::Statement), edition_(edition) {}

  Ladder ladder() const override { return fr::ladder(edition_); }
  Generator generator() const override { return fr::generator(edition_); }

  std::optional<Program> solve(std::string term) const override {
    return solveWith("(fri " + term + " null)", [&](Parsing& parsing, Program& /*program*/) {
      interpretar::fr::EditionFinder finder(edition_);
      rt::Workspace space;
      Transcript transcript;
      rt::Context context{space, transcript};
      interpretar::fr::Host().run(read(parsing, finder), context);
      return transcript.lastAnswer;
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
  for (const auto& [old, current] : renamed) term = replaced(std::move(term), old, current);
  return term;
}

std::unique_ptr<Exercises> exercises(Edition edition) {
  return std::make_unique<FrExercises>(edition);
}

}  // namespace interpretar::grading::fr
