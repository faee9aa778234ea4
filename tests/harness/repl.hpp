#pragma once

#include "tests/harness/process.hpp"

namespace interpretar::test {

class Repl : public Conversation {
 public:
  explicit Repl(const std::string& language, const Flags& flags = {}, const std::string& home = "")
      : Conversation(language, Link::Terminal, flags, home), prompt_(language + "> ") {
    await(prompt_);
  }

  // Types a line, and expects the reply before the next prompt.
  void ask(const std::string& line, const std::string& reply) {
    type(line + '\n');
    await("\n");
    await(reply);
    await(prompt_);
  }

  void begin(const std::string& line) {
    type(line + '\n');
    await("... ");
  }

  int quit() {
    type(":quit\n");
    return exitStatus();
  }

 private:
  std::string prompt_;
};

}  // namespace interpretar::test
