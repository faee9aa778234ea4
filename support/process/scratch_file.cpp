#include "support/process/scratch_file.hpp"

#include <algorithm>
#include <cctype>
#include <cerrno>
#include <cstdlib>
#include <filesystem>
#include <fstream>

#include "support/files.hpp"
#include "support/format.hpp"

namespace interpretar {
namespace {

bool isPlainInShell(unsigned char letter) {
  return std::isalnum(letter) != 0 || letter == '/' || letter == '.' || letter == '_' ||
         letter == '-';
}

std::string_view temporaryFolder() {
  const char* chosen = std::getenv("TMPDIR");
  const std::string_view folder = chosen != nullptr ? chosen : "";
  return folder.starts_with('/') && std::ranges::all_of(folder, isPlainInShell) ? folder : "/tmp";
}

void removeAll(const std::string& folder) {
  std::error_code ignored;
  std::filesystem::remove_all(folder, ignored);
}

}  // namespace

ScratchFile::ScratchFile(std::string_view text, std::string_view ending)
    : folder_(formatted("{}/interpretar-XXXXXX", temporaryFolder())) {
  if (mkdtemp(folder_.data()) == nullptr) throw FileError(FileError::Action::Write, folder_, errno);
  path_ = formatted("{}/program{}", folder_, ending);
  if (std::ofstream(path_) << text << std::flush) return;
  const int error = errno;
  removeAll(folder_);
  throw FileError(FileError::Action::Write, path_, error);
}

ScratchFile::~ScratchFile() { removeAll(folder_); }

}  // namespace interpretar
