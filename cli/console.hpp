#pragma once

#include <atomic>
#include <string>
#include <string_view>

#include "cli/options.hpp"

namespace interpretar::cli {

// Standard output, buffered, and standard error, kept in order with it.
class Console {
 public:
  explicit Console(Colour colour, int output = 1, int errors = 2);

  void out(std::string_view text);
  void err(std::string_view text);
  void flush();

  bool coloursOutput() const { return coloursErrors_ && outputIsTerminal_; }
  bool coloursErrors() const { return coloursErrors_; }
  bool hasTerminalForErrors() const { return hasTerminalForErrors_; }
  bool isMidLine() const { return isMidLine_; }

  // In the middle of writing. A signal handler may speak for a stuck interpreter only if it is not.
  bool isBusy() const { return writers_ > 0; }

 private:
  int output_;
  int errors_;
  bool outputIsTerminal_;
  bool hasTerminalForErrors_;  // one that can move its cursor
  bool coloursErrors_;
  bool isMidLine_ = false;
  std::string buffer_;
  std::atomic<int> writers_ = 0;
};

}  // namespace interpretar::cli
