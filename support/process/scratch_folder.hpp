#pragma once

#include <string>
#include <string_view>

namespace interpretar {

struct NamedFile {
  std::string name;  // a relative path, with no .. in it
  std::string bytes;
};

// A private temporary folder, which is removed with everything in it. Its path has no character
// that is special to the shell, so it is safe with or without quotes.
class ScratchFolder {
 public:
  ScratchFolder();
  ScratchFolder(const ScratchFolder&) = delete;
  ScratchFolder& operator=(const ScratchFolder&) = delete;
  ~ScratchFolder();

  // The file may be run. Gives its path.
  std::string add(const NamedFile& file) const;
  const std::string& path() const { return path_; }

 private:
  std::string path_;
};

}  // namespace interpretar
