#pragma once

// Events as text, exactly as the commands write them.

#include <string_view>

#include "engine/output/event.hpp"
#include "views/message_text.hpp"

namespace interpretar::engine {

// Standard output and standard error, or what stands for them.
class Streams {
 public:
  virtual ~Streams() = default;
  virtual void out(std::string_view text) = 0;
  virtual void err(std::string_view text) = 0;
  // Whether the last line of the output is unfinished.
  virtual bool isMidLine() const = 0;
  // Whether a terminal shows the output.
  virtual bool isTerminal() const { return false; }

  virtual views::Highlight outHighlight() const { return views::noHighlight; }
  virtual views::Highlight errHighlight() const { return views::noHighlight; }
};

struct Format {
  bool json = false;
  bool errorsAreAnswers = true;  // if not, an error's headline goes to standard error too
};

void print(const Event& event, Format format, Streams& streams);

}  // namespace interpretar::engine
