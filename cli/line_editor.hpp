#pragma once

#include <filesystem>
#include <functional>
#include <memory>
#include <string>
#include <vector>

struct editline;
struct history;

namespace interpretar::cli {

// Reads lines from the terminal, with editing, completion and history (libedit).
class LineEditor {
 public:
  // The words that could replace the last `length` bytes of the text before the cursor.
  struct Completion {
    std::size_t length = 0;
    std::vector<std::string> words = {};
  };
  using Complete = std::function<Completion(std::string_view before)>;

  // The history is kept under that name, where that can be done.
  LineEditor(std::string_view historyName, Complete complete);

  enum class Outcome { Line, Interrupted, End };
  // Appends a line, with its "\n", to `text`.
  Outcome readLine(std::string prompt, std::string& text);
  // A whole entry, which Up then recalls as one.
  void remember(std::string entry);

 private:
  static LineEditor& behind(editline* editor);
  static char* promptOf(editline* editor);
  static unsigned char completeWord(editline* editor, int key);

  std::string prompt_;
  Complete complete_;
  std::filesystem::path historyFile_;
  std::unique_ptr<::history, void (*)(::history*)> history_;
  std::unique_ptr<editline, void (*)(editline*)> editor_;
};

}  // namespace interpretar::cli
