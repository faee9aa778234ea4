#include "eval/racket/score.hpp"

#include "support/source.hpp"

namespace interpretar::racket {

void Score::record(rt::Output& output, Span test, Span subject, const std::string& failure,
                   std::optional<rt::Mismatch> mismatch) {
  output.test(interpretar::summarise(subject), test,
              {failure.empty(), std::move(mismatch), failure});
  ++count_;
  if (failure.empty()) return;
  failed_.push_back(test);
  const Source& source = Source::containing(test);
  const LineAndColumn place = source.lineAndColumn(test.begin);
  failures_ += formatted("  {}\n    {}:{}:{}: {}\n", failure, source.name(), place.line,
                         place.column, interpretar::summarise(test));
}

bool Score::summarise(rt::Output& output) const {
  if (!failed_.empty()) {
    output.remarkOn(failed_, formatted("Test failures!\n{}{}/{} tests failed\n", failures_,
                                       failed_.size(), count_));
  } else if (count_ > 0) {
    output.print(formatted("{} tests passed.\n", count_));
  }
  return count_ > 0;
}

}  // namespace interpretar::racket
