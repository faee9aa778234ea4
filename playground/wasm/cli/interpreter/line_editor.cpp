// Node's readline edits the line. Its history lasts only as long as the REPL.

#include "cli/interpreter/line_editor.hpp"

#include <nlohmann/json.hpp>

#include "playground/host/host.hpp"

namespace interpretar::cli {

LineEditor::LineEditor(std::string_view /*historyName*/, Complete complete)
    : complete_(std::move(complete)), history_(nullptr, nullptr), editor_(nullptr, nullptr) {}

// NOLINTNEXTLINE(performance-unnecessary-value-param): libedit keeps it
void LineEditor::remember(std::string /*entry*/) {}

// NOLINTNEXTLINE(performance-unnecessary-value-param): libedit keeps it
LineEditor::Outcome LineEditor::readLine(std::string prompt, std::string& text) {
  std::vector<std::string> reply = host::call({"readLine", prompt});
  while (reply[0] == "complete") {
    const auto [length, words] = complete_(reply[1]);
    const nlohmann::json completion{words, reply[1].substr(reply[1].size() - length)};
    reply = host::call(
        {"complete", completion.dump(-1, ' ', false, nlohmann::json::error_handler_t::replace)});
  }
  if (reply[0] != "line") return reply[0] == "end" ? Outcome::End : Outcome::Interrupted;
  text += reply[1] + '\n';
  return Outcome::Line;
}

}  // namespace interpretar::cli
