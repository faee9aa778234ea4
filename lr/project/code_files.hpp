#pragma once

// Finds the C files around a learner's grammar and scanner. We have no Makefile to tell us.

#include <filesystem>
#include <functional>
#include <set>

#include "lr/project/project.hpp"

namespace interpretar::lr {

// Without these, no file is found.
struct CodeAccess {
  // Gives nothing if there is no such file, or if it is longer than `most`.
  std::function<std::optional<std::string>(const std::string& path, std::size_t most)> read = {};
  // The names of the files in a folder.
  std::function<std::vector<std::string>(const std::string& folder)> list = {};
};

class CodeFiles {
 public:
  // The project must have a parser.
  explicit CodeFiles(const Project& project, CodeAccess access = {});

  // For an #include at that place.
  std::optional<Span> header(const std::string& name, Span place);
  // Whether this code includes a source file that Bison or Flex writes, such as lex.yy.c.
  bool includesGeneratedSource(Span code);
  // The source files beside the headers that were read, and beside the grammar and the scanner.
  std::vector<Span> sources();

 private:
  using Path = std::filesystem::path;

  struct File {
    std::optional<Span> text = {};
    bool isGenerated = false;
    bool isIncluded = false;
  };

  File& read(const Path& path);

  CodeAccess access_;
  Path grammar_;
  std::set<Path> folders_;
  std::map<Path, File> files_;
  std::size_t count_ = 0;  // of those that were there
};

}  // namespace interpretar::lr
