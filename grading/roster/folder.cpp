#include <algorithm>
#include <filesystem>

#include "grading/roster/entries.hpp"
#include "support/files.hpp"

namespace interpretar::grading {
namespace {

namespace fs = std::filesystem;

std::optional<std::string> readIfShort(const fs::path& path, std::size_t most) {
  try {
    std::string bytes = readBytes(path, most);
    return bytes.size() <= most ? std::optional(std::move(bytes)) : std::nullopt;
  } catch (const FileError&) {
    return std::nullopt;
  }
}

void walk(const fs::path& folder, std::vector<std::string> path, const EntryVisitor& visit) {
  constexpr std::size_t kDeepest = 30;
  std::vector<fs::path> children;
  std::error_code error;
  for (fs::directory_iterator it(folder, error), end; !error && it != end; it.increment(error))
    children.push_back(it->path());
  if (error && path.empty())
    throw FileError(FileError::Action::Read, folder.string(), error.value());
  std::ranges::sort(children);
  path.emplace_back();
  for (const fs::path& child : children) {
    path.back() = child.filename();
    const fs::file_status status =
        path.size() == 1 ? fs::status(child, error) : symlink_status(child, error);
    if (isLeftover(path.back()) || (!is_directory(status) && !is_regular_file(status))) continue;
    visit({path, is_directory(status), std::bind_front(readIfShort, child)});
    if (is_directory(status) && path.size() < kDeepest) walk(child, path, visit);
  }
}

}  // namespace

void visitFolder(const std::string& folder, const EntryVisitor& visit) { walk(folder, {}, visit); }

bool isLeftover(std::string_view name) {
  return name.starts_with('.') || name.starts_with("~$") || name.ends_with('~') ||
         name.ends_with(".bak") || name.ends_with(".orig") ||
         (name.starts_with('#') && name.ends_with('#')) || name == "__MACOSX" ||
         name == "compiled" || name == "__pycache__" || name == "Thumbs.db" ||
         name == "desktop.ini";
}

}  // namespace interpretar::grading
