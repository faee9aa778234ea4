#pragma once

// The files below a folder or inside a zip.

#include <functional>
#include <optional>
#include <string>
#include <vector>

namespace interpretar::grading {

struct Entry {
  std::vector<std::string> path;
  bool isFolder;
  // Nothing if it is damaged, or longer than `most`. Call it only while its archive is visited.
  std::function<std::optional<std::string>(std::size_t most)> read;
};

using EntryVisitor = std::function<void(const Entry&)>;

bool isZip(std::string_view bytes);
// False if it is no whole zip. Nothing is written to the disk.
bool visitZip(std::string_view bytes, const EntryVisitor& visit);
// It follows only the links at the top, since a student's link could lead to anyone's file.
void visitFolder(const std::string& folder, const EntryVisitor& visit);

// Hidden files, editors' backups and what tools leave behind.
bool isLeftover(std::string_view name);

}  // namespace interpretar::grading
