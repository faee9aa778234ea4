#pragma once

#include <sys/types.h>

#include <filesystem>

#include "tests/harness/outcome.hpp"

namespace interpretar::test {

#ifdef INTERPRETAR_SANITIZED
constexpr bool kIsSanitized = true;
#else
constexpr bool kIsSanitized = false;
#endif

// Runs a binary with the program on its standard input. If INTERPRETAR_PROGRAMS names a folder, the
// commands there are tested in place of ours.
Outcome run(const std::string& language, const std::string& program, const Flags& flags = {});

// Runs bash in a new folder that has the binaries and the project's folders.
Outcome runShell(const std::string& script, const std::string& input = {});
// The lines of a script that make a file with just this text.
inline std::string writing(const std::string& file, const std::string& text) {
  return "head -c -1 > " + file + " << 'END'\n" + text + "\nEND\n";
}

std::string readFile(const std::filesystem::path& path);
std::vector<std::filesystem::path> filesBelow(const std::string& projectFolder);
std::vector<std::string> linesOf(const std::string& text);
std::string repeated(const std::string& text, std::size_t times);

// A running binary, behind a pipe that stays open or a terminal.
class Conversation {
 public:
  enum class Link { Pipe, Terminal };
  Conversation(const std::string& language, Link link, const Flags& flags = {},
               const std::string& home = "");
  Conversation(const Conversation&) = delete;
  Conversation& operator=(const Conversation&) = delete;
  ~Conversation();

  void type(const std::string& text) const;
  // Reads on until the text has come. Throws, with what did come, if it does not.
  void await(const std::string& text);
  int exitStatus();

 private:
  int channel_ = -1;
  pid_t child_ = 0;
  std::string unread_;
};

}  // namespace interpretar::test
