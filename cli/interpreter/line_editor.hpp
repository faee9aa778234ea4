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

  // The history is saved in a file of that name, if the file can be written.
  LineEditor(std::string_view historyName, Complete complete);

  enum class Outcome { Line, Interrupted, End };
  // Appends a line, with its "\n", to `text`.
  Outcome readLine(std::string prompt, std::string& text);
  // Adds a whole entry to the history, so that Up recalls all its lines at once.
  void remember(std::string entry);

 private:
  static LineEditor& ownerOf(editline* editor);
  static char* promptOf(editline* editor);
  static unsigned char completeWord(editline* editor, int key);

  std::string prompt_;
  Complete complete_;
  std::filesystem::path historyFile_;
  std::unique_ptr<::history, void (*)(::history*)> history_;
  std::unique_ptr<editline, void (*)(editline*)> editor_;
};

}  // namespace interpretar::cli
