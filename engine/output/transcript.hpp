#pragma once

#include "engine/output/printing.hpp"
#include "views/linked_text.hpp"

namespace interpretar::engine {

// What the terminal shows of one program, for the page. The page has tabs for views and steps, so
// those are left out.
class Transcript final : private Streams {
 public:
  Transcript(views::LinkedText& text, bool errorsAreAnswers)
      : text_(text), errorsAreAnswers_(errorsAreAnswers) {}

  void add(const Event& event);

 private:
  void out(std::string_view text) override { printed_ += text; }
  void err(std::string_view text) override { out(text); }
  bool isMidLine() const override { return false; }

  views::LinkedText& text_;
  bool errorsAreAnswers_;
  std::string printed_;  // of one event
  // In characters. They are apart, so that a flood of output cannot hide an error.
  std::size_t roomForOutput_ = 4000;
  std::size_t roomForMessages_ = 40'000;
};

}  // namespace interpretar::engine
