#include "cli/languages/fr.hpp"

#include "eval/fr/host.hpp"
#include "grammar/fr/read.hpp"

namespace interpretar::cli {
namespace {

class FrInterpreter final : public Interpreter {
 public:
  bool read(Parsing& parsing) override { return (program_ = fr::read(parsing)) != nullptr; }
  void outline(Outline& outline, Run& /*run*/) override { fr::outline(*program_, outline); }
  void check(Run& run) override { host_.check(program_, run); }
  void run(Run& run) override { host_.run(program_, run); }

 private:
  const fr::Expr* program_ = nullptr;
  fr::Host host_;
};

}  // namespace

Language frLanguage() {
  return {.name = "fr",
          .title = "FR",
          .example = "(fri (add (zz 1) (qq (zz 1) (zz 2))) null)",
          .howToDefine = "A define is kept:  (define half (qq (zz 1) (zz 2)))",
          .grammarReport = fr::grammarReport,
          .start = startInterpreter<FrInterpreter>,
          .programsShareDefinitions = true};
}

}  // namespace interpretar::cli
