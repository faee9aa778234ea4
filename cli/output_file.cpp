#include "cli/output_file.hpp"

#include <sys/stat.h>

#include <cerrno>

#include "support/diagnostic.hpp"
#include "support/files.hpp"

namespace interpretar::cli {

OutputFile::OutputFile(std::string path)
    : path_(std::move(path)), file_(std::fopen(path_.c_str(), "we"), std::fclose) {
  if (file_ == nullptr) throw FileError(FileError::Action::Write, path_, errno);
}

void OutputFile::write(std::string_view text) const { writeAll(fileno(file_.get()), path_, text); }

OutputFile openPage(const std::string& path) {
  struct stat file {};
  if (!path.ends_with(".html") && !path.ends_with(".htm") && stat(path.c_str(), &file) == 0 &&
      S_ISREG(file.st_mode) && file.st_size > 0) {
    throw FileError(FileError::Action::Write,
                    path + localised(" (only an .html file is replaced)",
                                     " (solo se reemplaza un archivo .html)"),
                    EEXIST);
  }
  return OutputFile(path);
}

}  // namespace interpretar::cli
