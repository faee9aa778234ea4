#pragma once

// Runs Bison and Flex on other people's files. Neither may start m4, which can run commands, or
// write a file that the text names.

#include <optional>
#include <string>
#include <vector>

#include "lr/notations/notations.hpp"

namespace interpretar::lr {

struct ToolOptions {
  Notation notation = Notation::Unknown;  // if so, the file's text tells
  Method method = Method::Own;
  std::string start = {};  // in place of the file's own
  FindFile findFile = {};
  double seconds = 60;
  std::size_t memory = std::size_t{2} << 30U;
};

// A diagnostic with an empty span at the start of its file is about the whole of it.
struct ToolReport {
  std::string output;
  std::vector<Diagnostic> warnings = {};
  std::vector<Diagnostic> errors = {};
};

struct ToolReports {
  ToolReport bison;
  ToolReport flex;
  int bisonVersion = 0;  // 308 for 3.8. It is known if there is a report
};

// The two run side by side, each unless its file is null. Fails with a limit if one runs out of
// time or memory.
ToolReports runTools(const Source* grammar, const Source* scanner, const ToolOptions& options);

inline Span startOf(const Source& source) { return {source.span().begin, source.span().begin}; }

}  // namespace interpretar::lr
