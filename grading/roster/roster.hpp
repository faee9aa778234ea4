#pragma once

// A class as it arrives: a folder or a zip, sorted into students.

#include <functional>
#include <string>
#include <vector>

#include "support/process/scratch_folder.hpp"

namespace interpretar::grading {

struct Student {
  std::string name;
  std::vector<NamedFile> files = {};      // by name. An inner zip counts as a folder
  std::vector<std::string> skipped = {};  // each with the reason

  // The first with the highest rank, or null if no rank is above 0. If others are as good, it adds
  // a note that says which was taken.
  const NamedFile* bestFile(const std::function<int(const NamedFile&)>& rankOf,
                            std::vector<std::string>& notes) const;
  // For one who has no file that is `wanted`.
  std::string whyUnusable(std::string_view wanted) const;
};

struct RosterOptions {
  // A class is often packed with a folder around it, which is then no student.
  bool mayHaveWrapper = true;
  // The instructor's own file, which may be in the same folder.
  std::string ownFile = {};
};

// A folder, or a file that is a zip by its name or its first bytes.
bool isClass(const std::string& path);
// In the order of their names. Throws FileError if it cannot be read, is too large, or is empty.
std::vector<Student> readClass(const std::string& path, const RosterOptions& options);

}  // namespace interpretar::grading
