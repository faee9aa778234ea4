#pragma once

#include <atomic>
#include <string>
#include <string_view>

#include "cli/options.hpp"
#include "engine/output/printing.hpp"

namespace interpretar::cli {

// Standard output, buffered, and standard error, kept in order with it.
class Console final : public engine::Streams {
 public:
  explicit Console(Colour colour);

  void out(std::string_view text) override;
  void err(std::string_view text) override;
  void flush();

  views::Highlight outHighlight() const override;
  views::Highlight errHighlight() const override;
  bool hasTerminalForErrors() const { return hasTerminalForErrors_; }
  bool isTerminal() const override { return outputIsTerminal_; }
  bool isMidLine() const override { return isMidLine_; }

  // True during a write. A signal handler may write only when this is false.
  bool isBusy() const { return writers_ > 0; }

 private:
  bool outputIsTerminal_;
  bool hasTerminalForErrors_;  // one that can move its cursor
  bool coloursErrors_;
  bool isMidLine_ = false;
  std::string buffer_;
  std::atomic<int> writers_ = 0;
};

// Writes the engine's events to the console, and gives programs the standard input.
class ConsoleClient final : public engine::Client {
 public:
  ConsoleClient(Console& console, engine::Format format) : console_(console), format_(format) {}

  void receive(engine::Event event) override { engine::print(event, format_, console_); }
  void flush() override { console_.flush(); }
  std::optional<char> readByte() override;

 private:
  Console& console_;
  engine::Format format_;
};

}  // namespace interpretar::cli
