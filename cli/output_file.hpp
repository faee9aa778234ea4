#pragma once

#include <cstdio>
#include <memory>
#include <string>
#include <string_view>

namespace interpretar::cli {

// Where --explain or --report writes. The path is checked at once, so that a wrong one is known
// before anything runs. A file is replaced whole or not at all: the text is written beside it, and
// then renamed.
class OutputFile {
 public:
  explicit OutputFile(std::string path);
  void write(std::string_view text) const;

 private:
  std::string path_;
  std::string target_;  // with its links followed
  // It is open if the path cannot be replaced, as with a pipe or a folder that we may not write in.
  std::unique_ptr<std::FILE, int (*)(std::FILE*)> file_{nullptr, std::fclose};
};

// A user may type `--explain prog.mel` by mistake. So this replaces only an HTML file.
OutputFile openPage(const std::string& path);

}  // namespace interpretar::cli
