#include "cli/console.hpp"

#include <unistd.h>

#include <cstdlib>

#include "support/files.hpp"
#include "support/source.hpp"

namespace interpretar::cli {
namespace {

constexpr std::size_t kBufferBytes = 4096;

std::string_view environmentVariable(const char* name) {
  const char* value = std::getenv(name);
  return value != nullptr ? value : "";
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

Console::Console(Colour colour, int output, int errors)
    : output_(output),
      errors_(errors),
      outputIsTerminal_(isatty(output) != 0),
      hasTerminalForErrors_(environmentVariable("TERM") != "dumb" && isatty(errors) != 0),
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
    writeAll(output_, "<stdout>", text);
  } else {
    buffer_ += text;
  }
}

void Console::flush() {
  const Writing writing(writers_);
  const int error = tryToWrite(output_, buffer_);
  buffer_.clear();
  if (error != 0) throw FileError(FileError::Action::Write, "<stdout>", error);
}

void Console::err(std::string_view text) {
  const Writing writing(writers_);
  flush();
  // If standard error fails there is nowhere left to say so; the exit status still tells.
  tryToWrite(errors_, text);
}

}  // namespace interpretar::cli
