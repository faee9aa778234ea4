#include "cli/console.hpp"

#include <unistd.h>

#include <cstdio>
#include <cstdlib>

#include "support/files.hpp"

namespace interpretar::cli {
namespace {

constexpr std::size_t kBufferBytes = 4096;

std::string_view environmentVariable(const char* name) {
  const char* value = std::getenv(name);
  return value != nullptr ? value : "";
}

std::string inColour(std::string_view text, views::Role role) {
  const auto paint = [&](const char* code) { return formatted("\x1B[{}m{}\x1B[0m", code, text); };
  switch (role) {
    case views::Role::Error: return paint("1;31");  // bold red
    case views::Role::Note: return paint("1;36");   // bold cyan
    case views::Role::Location: return paint("1");  // bold
  }
  __builtin_unreachable();
}

class Writing {
 public:
  explicit Writing(std::atomic<int>& count) : count_(count) { ++count_; }
  Writing(const Writing&) = delete;
  Writing& operator=(const Writing&) = delete;
  ~Writing() { --count_; }

 private:
  std::atomic<int>& count_;
};

}  // namespace

Console::Console(Colour colour)
    : outputIsTerminal_(isatty(STDOUT_FILENO) != 0),
      hasTerminalForErrors_(environmentVariable("TERM") != "dumb" && isatty(STDERR_FILENO) != 0),
      coloursErrors_(colour == Colour::Always ||
                     (colour == Colour::Auto && environmentVariable("NO_COLOR").empty() &&
                      hasTerminalForErrors_)) {
  buffer_.reserve(kBufferBytes);
}

void Console::out(std::string_view text) {
  if (text.empty()) return;
  const Writing writing(writers_);
  isMidLine_ = text.back() != '\n';
  if (buffer_.size() + text.size() > kBufferBytes || outputIsTerminal_) {
    flush();
    writeAll(STDOUT_FILENO, "<stdout>", text);
  } else {
    buffer_ += text;
  }
}

void Console::flush() {
  const Writing writing(writers_);
  const int error = tryToWrite(STDOUT_FILENO, buffer_);
  buffer_.clear();
  if (error != 0) throw FileError(FileError::Action::Write, "<stdout>", error);
}

void Console::err(std::string_view text) {
  const Writing writing(writers_);
  flush();
  // If standard error fails, there is nowhere left to say so. The exit status still reports the
  // problem.
  tryToWrite(STDERR_FILENO, text);
}

views::Highlight Console::outHighlight() const {
  return outputIsTerminal_ ? errHighlight() : views::noHighlight;
}

views::Highlight Console::errHighlight() const {
  return coloursErrors_ ? inColour : views::noHighlight;
}

std::optional<char> ConsoleClient::readByte() {
  const int byte = std::getchar();
  if (byte != EOF) return static_cast<char>(byte);
  std::clearerr(stdin);  // a terminal may give more after Ctrl-D
  return std::nullopt;
}

}  // namespace interpretar::cli
