#include "support/process/scratch_folder.hpp"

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

}  // namespace

ScratchFolder::ScratchFolder() : path_(formatted("{}/interpretar-XXXXXX", temporaryFolder())) {
  if (mkdtemp(path_.data()) == nullptr) throw FileError(FileError::Action::Write, path_, errno);
}

ScratchFolder::~ScratchFolder() {
  std::error_code ignored;
  std::filesystem::remove_all(path_, ignored);
}

std::string ScratchFolder::add(const NamedFile& file) const {
  const std::filesystem::path path = formatted("{}/{}", path_, file.name);
  std::error_code ignored;
  create_directories(path.parent_path(), ignored);
  if (!(std::ofstream(path) << file.bytes << std::flush))
    throw FileError(FileError::Action::Write, path.string(), errno);
  permissions(path, std::filesystem::perms::owner_all, ignored);
  return path;
}

}  // namespace interpretar
