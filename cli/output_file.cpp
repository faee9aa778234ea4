#include "cli/output_file.hpp"

#include <fcntl.h>
#include <sys/stat.h>
#include <unistd.h>

#include <cerrno>
#include <filesystem>

#include "support/diagnostic.hpp"
#include "support/files.hpp"
#include "support/process/held_signals.hpp"

namespace interpretar::cli {

namespace {

// With its last separator. Under Node, the path may be one of Windows.
std::string folderOf(const std::string& path) {
  return path.substr(0, path.find_last_of("/\\") + 1);
}

// A new file beside another. It is removed again unless it has replaced that one.
class Replacement {
 public:
  explicit Replacement(const std::string& target)
      : target_(target),
        path_(formatted("{}.interpretar-{}.tmp", folderOf(target), getpid())),
        descriptor_(open(path_.c_str(), O_WRONLY | O_CREAT | O_EXCL | O_CLOEXEC, 0666)) {}
  Replacement(const Replacement&) = delete;
  Replacement& operator=(const Replacement&) = delete;
  ~Replacement() {
    if (!isOpen()) return;
    close(descriptor_);
    unlink(path_.c_str());
  }

  bool isOpen() const { return descriptor_ >= 0; }

  // Returns the error number, or 0.
  int replaceWith(std::string_view text) const {
    if (!isOpen()) return errno;
    if (struct stat old{}; stat(target_.c_str(), &old) == 0)
      fchmod(descriptor_, old.st_mode & (S_IRWXU | S_IRWXG | S_IRWXO));
    if (const int error = tryToWrite(descriptor_, text)) return error;
    return std::rename(path_.c_str(), target_.c_str()) == 0 ? 0 : errno;
  }

 private:
  HeldSignals signals_;  // Ctrl-C must not leave the new file behind
  std::string target_;
  std::string path_;
  int descriptor_;
};

// Empty if the path is not ours to replace.
std::string replaceableTarget(const std::string& path) {
  namespace fs = std::filesystem;
  std::error_code error;
  if (fs::symlink_status(path, error).type() == fs::file_type::not_found)
    return fs::path(path).has_filename() ? path : "";
  // /dev/stdout may lead to a file that the shell has opened.
  const bool isOwnFile = fs::is_regular_file(path, error) && access(path.c_str(), W_OK) == 0 &&
                         !path.starts_with("/dev/") && !path.starts_with("/proc/");
  if (!isOwnFile) return "";
  return fs::is_symlink(path, error) ? fs::canonical(path, error).string() : path;
}

}  // namespace

OutputFile::OutputFile(std::string path)
    : path_(std::move(path)), target_(replaceableTarget(path_)) {
  if (!target_.empty() && Replacement(target_).isOpen()) return;
  file_.reset(std::fopen(path_.c_str(), "ae"));
  if (file_ == nullptr) throw FileError(FileError::Action::Write, path_, errno);
}

void OutputFile::write(std::string_view text) const {
  if (file_ == nullptr) {
    if (const int error = Replacement(target_).replaceWith(text))
      throw FileError(FileError::Action::Write, path_, error);
    return;
  }
  if (!target_.empty() && ftruncate(fileno(file_.get()), 0) != 0)
    throw FileError(FileError::Action::Write, path_, errno);
  writeAll(fileno(file_.get()), path_, text);
}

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
