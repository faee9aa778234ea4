#pragma once

#include <map>
#include <optional>
#include <vector>

#include "lr/steps/explanation.hpp"
#include "support/diagnostic.hpp"
#include "support/view_limits.hpp"

namespace interpretar::lr {

// What is reported besides the answer.
struct Remarks {
  // At most one remark is kept for each place.
  static void add(std::vector<Diagnostic>& list, Diagnostic remark) {
    if (std::ranges::count(list, remark.span, &Diagnostic::span) == 0)
      list.push_back(std::move(remark));
  }

  std::vector<Diagnostic> guesses;
  std::vector<Diagnostic> warnings;
  std::optional<Diagnostic> report;  // the first call of yyerror by an action
};

// Why a scanner gives no more tokens.
struct ScannerStop {
  Diagnostic why;
  bool isUnsupported = false;  // we cannot follow it
};

class TokenSource {
 public:
  virtual ~TokenSource() = default;

  // Adds a token to the lists, or else sets `stop`.
  virtual void scan() = 0;

  std::vector<int> tokens;
  std::vector<Span> spans;
  std::vector<ShownToken> shown;  // as many as a view takes
  std::optional<ScannerStop> stop;
  std::map<std::size_t, Note> notes;  // by position, on invalid tokens
  Remarks remarks;

 protected:
  // Returns the token's entry for the views, or null if they are full.
  ShownToken* add(int token, Span span, const Grammar& grammar) {
    tokens.push_back(token);
    spans.push_back(span);
    if (shown.size() > kMaxViewSteps + 1) return nullptr;
    return &shown.emplace_back(ShownToken{
        token, span, grammar.nameOf(token), {}, {}, token != kEnd || span.begin < span.end});
  }

  // The end lies just after the last token, and not after the blanks and comments after it.
  Span endOf(Span input) const {
    const std::uint32_t end = spans.empty() ? input.begin : spans.back().end;
    return {end, end};
  }
};

}  // namespace interpretar::lr
