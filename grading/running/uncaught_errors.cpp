#include "grading/running/uncaught_errors.hpp"

#include <algorithm>
#include <array>

#include "grading/answer_text.hpp"

namespace interpretar::grading {
namespace {

// Most of a trace is indented. These lines of it are not.
constexpr auto kStartsOfTrace = std::to_array<std::string_view>({
    " ", "\t", "^", "}", "Node.js v", "(Use `node",                                      // Node
    "Raised at ", "Raised by ", "Re-raised at ", "Called from ", "(Program not linked",  // OCaml
    "CallStack (from", "HasCallStack backtrace",                                         // GHC
    "note: run with `RUST_BACKTRACE",                                                    // Rust
    "hint: ", "pista: ",                                                                 // ours
});

// What comes before a message, and says only that nothing has caught it.
constexpr auto kPreambles = std::to_array<std::string_view>(
    {"Exception in thread \"main\" ", "Caused by: ", "Fatal error: exception "});

constexpr auto kOverflows = std::to_array<std::string_view>(
    {"maximumrecursiondepth", "maximumcallstack", "stackoverflow", "stack_overflow",
     "stackspaceoverflow", "stackleveltoodeep", "overfloweditsstack", "outofmemory",
     "out_of_memory", "memoryerror", "heapoverflow", "limitreached", "<<loop>>"});

// Our own programs show each place on a line, with the source under it as "  3 | text".
bool showsSource(std::string_view line) {
  const std::size_t bar = line.find_first_not_of(" 0123456789");
  return bar < line.size() && line[bar] == '|';
}

}  // namespace

std::string messageIn(std::span<const std::string> lines) {
  for (std::size_t i = lines.size(); i-- > 0;) {
    std::string_view line = lines[i];
    const auto starts = [&](std::string_view it) { return line.starts_with(it); };
    if (std::ranges::any_of(kStartsOfTrace, starts) ||
        (i + 1 < lines.size() && showsSource(lines[i + 1])))
      continue;
    // GHC follows its message with advice.
    if (i > 0 && line.find("+RTS") != std::string_view::npos) continue;
    for (const std::string_view preamble : kPreambles) {
      if (starts(preamble)) line.remove_prefix(preamble.size());
    }
    return std::string(line);
  }
  return {};
}

bool isOverflow(std::string_view message) {
  const std::string line = normalised(message);
  return std::ranges::any_of(
      kOverflows, [&](std::string_view it) { return line.find(it) != std::string::npos; });
}

}  // namespace interpretar::grading
