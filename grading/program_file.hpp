#pragma once

#include <string>
#include <string_view>

namespace interpretar::grading {

// A program in a private temporary folder, which goes with all that the command has left there.
// Its path has no character that the shell treats specially, so it may stand in any quotes or none.
class ProgramFile {
 public:
  ProgramFile(std::string_view text, std::string_view ending);
  ProgramFile(const ProgramFile&) = delete;
  ProgramFile& operator=(const ProgramFile&) = delete;
  ~ProgramFile();

  const std::string& path() const { return path_; }

 private:
  std::string folder_;
  std::string path_;
};

}  // namespace interpretar::grading
