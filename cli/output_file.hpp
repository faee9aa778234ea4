#pragma once

#include <cstdio>
#include <memory>
#include <string>
#include <string_view>

namespace interpretar::cli {

// Where --explain or --report writes. It is opened at once, so that a wrong path is known before
// anything runs.
class OutputFile {
 public:
  explicit OutputFile(std::string path);
  void write(std::string_view text) const;

 private:
  std::string path_;
  std::unique_ptr<std::FILE, int (*)(std::FILE*)> file_;
};

// A user may type `--explain prog.mel` by mistake. So this replaces only an HTML file.
OutputFile openPage(const std::string& path);

}  // namespace interpretar::cli
