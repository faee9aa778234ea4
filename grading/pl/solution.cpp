#include "eval/pl/module.hpp"
#include "grading/pl/names.hpp"
#include "grading/pl/submission.hpp"

namespace interpretar::grading::pl {
namespace {

class PlSolution final : public Solution {
 public:
  PlSolution(Source& source, std::string_view function, StartDialect startDialect)
      : submission_(source, startDialect), function_(function) {
    std::vector<const sexpr::Datum*> forms;
    std::ranges::remove_copy_if(submission_.file.forms, std::back_inserter(forms),
                                std::bind_front(&PlSolution::isOwnTest, this));
    submission_.load(submission_.space.arena.keep(forms), /*checksTypes=*/true);
    if (std::ranges::none_of(submission_.uses, [&](const language::FormUses& it) {
          return it.defined.text() == function;
        }))
      fail({ErrorKind::Unbound, formatted("it does not define {}", function),
            submission_.file.languageLine, "in this file"});
  }

  std::string call(std::string_view argument) override {
    submission_.reset(/*runsAgain=*/false);
    Arena& arena = submission_.space.arena;
    const Span span = submission_.file.languageLine;
    const std::vector<const sexpr::Datum*> items{
        arena.make<sexpr::Datum>(span, function_),
        arena.make<sexpr::Datum>(span, sexpr::String{arena.keep(std::string(argument))})};
    const sexpr::Datum* form = arena.make<sexpr::Datum>(span, sexpr::List{arena.keep(items)});
    submission_.output.lastAnswer = "#<void>";
    language::ResolvedModule(*submission_.expander.expand({&form, 1}, /*atPrompt=*/false, arena),
                             submission_.context)
        .run();
    return submission_.output.lastAnswer;
  }

 private:
  // Students also try their function out, with a bare call of it.
  bool isOwnTest(const sexpr::Datum* form) const {
    Names defined;
    Names used;
    addNamesDefinedBy(form, defined);
    addNamesIn(form, used);
    return defined.empty() && !used.contains(":") &&
           (used.contains("test") || used.contains(function_.text()));
  }

  Submission submission_;
  Symbol function_;
};

}  // namespace

std::unique_ptr<Solution> loadSolution(Source& source, std::string_view function,
                                       StartDialect startDialect) {
  return std::make_unique<PlSolution>(source, function, startDialect);
}

}  // namespace interpretar::grading::pl
