#pragma once

#include <cstdio>
#include <memory>
#include <string>
#include <string_view>

namespace interpretar::cli {

// Where --explain writes. It is opened at once, so that a wrong path is known before anything runs.
class PageFile {
 public:
  explicit PageFile(std::string path);
  void write(std::string_view html) const;

 private:
  std::string path_;
  std::unique_ptr<std::FILE, int (*)(std::FILE*)> file_;
};

}  // namespace interpretar::cli
