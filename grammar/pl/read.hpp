#pragma once

#include <optional>
#include <string_view>

#include "ast/pl.hpp"
#include "grammar/parsing.hpp"

namespace interpretar::pl {

// Text read as data, not yet expanded.
struct File {
  std::optional<Dialect> dialect;  // if there is a #lang line
  bool isTyped = false;            // by that line
  std::optional<int> number;       // of pl NN
  Span languageLine;
  sexpr::Data forms;
};

// The whole input or, at the REPL, its next form; nothing once all has been read.
std::optional<File> read(Parsing& parsing);

// The data in a string, for string->sexpr.
sexpr::Data readText(std::string_view text, Arena& arena);

// The grammar's text and Bison's XML report on it.
std::string_view grammarFile();
std::string_view grammarReport();

}  // namespace interpretar::pl
