#pragma once

#include <string>
#include <string_view>

namespace interpretar {

// A file in a private temporary folder. The folder is removed with everything in it. The path has
// no character that is special to the shell, so it is safe with or without quotes.
class ScratchFile {
 public:
  ScratchFile(std::string_view text, std::string_view ending);
  ScratchFile(const ScratchFile&) = delete;
  ScratchFile& operator=(const ScratchFile&) = delete;
  ~ScratchFile();

  const std::string& folder() const { return folder_; }
  const std::string& path() const { return path_; }

 private:
  std::string folder_;
  std::string path_;
};

}  // namespace interpretar
