#include "cli/interpreter/completion.hpp"

#include <algorithm>
#include <cstdlib>

namespace interpretar::cli {

LineEditor::Completion completeName(std::string_view before, std::span<const std::string> names) {
  const std::string_view word = before.substr(before.find_last_of(" \t\n()[]{}'`,;\"") + 1);
  // In x+lon the name to complete may be lon or, in Racket's syntax, all of it. So try each start.
  for (std::size_t start = 0; start < word.size();
       start = std::min(word.find_first_of("+-*/<>=:!|.\\", start), word.size()) + 1) {
    LineEditor::Completion found{word.size() - start};
    std::ranges::copy_if(names, std::back_inserter(found.words),
                         [&](const std::string& it) { return it.starts_with(word.substr(start)); });
    if (!found.words.empty()) return found;
  }
  return {};
}

LineEditor::Completion completePath(std::string_view before) {
  const std::size_t start = before.rfind('/') + 1;
  LineEditor::Completion found{before.size() - start};
  std::error_code error;
  for (std::filesystem::directory_iterator
           it(start == 0 ? "." : withHome(before.substr(0, start)), error),
       end;
       it != end; it.increment(error)) {
    const std::string name = it->path().filename();
    if (name.starts_with(before.substr(start)))
      found.words.push_back(it->is_directory(error) ? name + '/' : name);
  }
  return found;
}

std::string withHome(std::string_view path) {
  const char* home = std::getenv("HOME");
  return home != nullptr && path.starts_with("~/") ? home + std::string(path.substr(1))
                                                   : std::string(path);
}

}  // namespace interpretar::cli
