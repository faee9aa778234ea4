#pragma once

#include <memory>
#include <string>

struct editline;
struct history;

namespace interpretar::cli {

// Reads lines from the terminal, with editing and history (libedit).
class LineEditor {
 public:
  LineEditor();

  enum class Outcome { Line, Interrupted, End };
  // Appends a line, with its "\n", to `text`.
  Outcome readLine(std::string prompt, std::string& text);

 private:
  std::string prompt_;
  std::unique_ptr<::history, void (*)(::history*)> history_;
  std::unique_ptr<editline, void (*)(editline*)> editor_;
};

}  // namespace interpretar::cli
