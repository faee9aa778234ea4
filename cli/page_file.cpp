#include "cli/page_file.hpp"

#include <sys/stat.h>

#include <cerrno>

#include "cli/console.hpp"
#include "support/source.hpp"

namespace interpretar::cli {
namespace {

// `--explain prog.mel`, typed for `--explain page.html prog.mel`, must not destroy the program.
std::FILE* openPage(const std::string& path) {
  struct stat file {};
  if (!path.ends_with(".html") && !path.ends_with(".htm") && stat(path.c_str(), &file) == 0 &&
      S_ISREG(file.st_mode) && file.st_size > 0) {
    throw FileError(FileError::Action::Write,
                    path + localised(" (only an .html file is replaced)",
                                     " (solo se reemplaza un archivo .html)"),
                    EEXIST);
  }
  if (std::FILE* opened = std::fopen(path.c_str(), "we")) return opened;
  throw FileError(FileError::Action::Write, path, errno);
}

}  // namespace

PageFile::PageFile(std::string path)
    : path_(std::move(path)), file_(openPage(path_), std::fclose) {}

void PageFile::write(std::string_view html) const { writeAll(fileno(file_.get()), path_, html); }

}  // namespace interpretar::cli
