#pragma once

#include <mutex>
#include <string>
#include <string_view>

#include "cli/options.hpp"

namespace interpretar::cli {

// Throws FileError if not all of the text could be written.
void writeAll(int descriptor, std::string_view name, std::string_view text);

// Standard output, buffered, and standard error, kept in order with it.
class Console {
 public:
  explicit Console(Colour colour, int output = 1, int errors = 2);

  void out(std::string_view text);
  void err(std::string_view text);
  void flush();

  bool coloursOutput() const { return coloursErrors_ && outputIsTerminal_; }
  bool coloursErrors() const { return coloursErrors_; }
  bool isMidLine() const { return isMidLine_; }

  // Held while writing. The watchdog takes it to speak for an interpreter that is stuck.
  std::recursive_mutex busy;

 private:
  int output_;
  int errors_;
  bool outputIsTerminal_;
  bool coloursErrors_;
  bool isMidLine_ = false;
  std::string buffer_;
};

}  // namespace interpretar::cli
