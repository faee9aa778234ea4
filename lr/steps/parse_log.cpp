#include "lr/steps/parse_log.hpp"

#include <algorithm>
#include <optional>
#include <string_view>

#include "support/view_limits.hpp"

namespace interpretar {
namespace {

// Bison writes out its whole stack at every step, so the trace of a deep parse is quadratic.
constexpr std::ptrdiff_t kDeepestStack = 1000;

std::optional<int> numberAfter(std::string_view prefix, const std::string& line) {
  if (!line.starts_with(prefix)) return std::nullopt;
  return std::stoi(line.substr(prefix.size()));
}

}  // namespace

void ParseLog::noteRefusal() {
  if (!wasCut_ && !steps_.empty()) steps_.back().action = ParseStep::Action::Refuse;
}

void ParseLog::clear() {
  steps_.clear();
  errorPosition_.reset();
  lookahead_ = 0;
}

void ParseLog::noteError(std::size_t tokensRead) {
  if (!errorPosition_) errorPosition_ = tokensRead - 1;
  add(ParseStep::Action::Error);
}

ParseLog::int_type ParseLog::overflow(int_type character) {
  try {
    if (character != '\n') {
      line_ += traits_type::to_char_type(character);
    } else {
      if (!wasCut_) decodeLine();
      line_.clear();
    }
  } catch (...) {
    limit_ = std::current_exception();
    return traits_type::eof();
  }
  return character;
}

void ParseLog::decodeLine() {
  using Action = ParseStep::Action;
  if (const auto state = numberAfter("Entering state ", line_)) {
    state_ = *state;
    if (!steps_.empty()) steps_.back().target = state_;
  } else if (const auto rule = numberAfter("Reducing stack by rule ", line_)) {
    add(Action::Reduce, *rule);
  } else if (line_.starts_with("Shifting token end of file ")) {
    add(Action::Accept);
  } else if (line_.starts_with("Shifting token error ")) {
    add(Action::ShiftError);
  } else if (line_.starts_with("Shifting token ")) {
    add(Action::Shift);
    ++lookahead_;
  } else if (line_.starts_with("Error: popping ")) {
    add(Action::Pop);
  } else if (line_.starts_with("Error: discarding ")) {
    add(Action::Discard);
    ++lookahead_;
  } else if (line_.starts_with("Stack now ")) {
    state_ = std::stoi(line_.substr(line_.rfind(' ')));
    wasCut_ = std::count(line_.begin(), line_.end(), ' ') > kDeepestStack;
  }
}

void ParseLog::add(ParseStep::Action action, int rule) {
  if (steps_.size() == kMaxViewSteps) wasCut_ = true;
  if (!wasCut_) steps_.push_back({action, state_, lookahead_, rule});
}

}  // namespace interpretar
