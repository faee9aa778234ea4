#pragma once

#include <string>
#include <string_view>

namespace interpretar {

// A program in a private temporary folder, which goes with all that the command has left there.
// Its path has no character that the shell treats specially, so it may stand in any quotes or none.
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
