#pragma once

// Joins a generated Bison parser to a Parsing. Each grammar includes it.

#include <array>
#include <functional>
#include <optional>
#include <utility>
#include <vector>

#include "grammar/parsing.hpp"
#include "lr/steps/parse_log.hpp"

namespace interpretar {

// What a parser needs from outside: its tokens, and the words for a syntax error.
template <class Parser>
class ParserDriver {
 public:
  using Symbol = typename Parser::symbol_type;
  using Scan = std::function<Symbol()>;
  using Explain = std::function<Diagnostic(const Expected&)>;

  ParserDriver(Parsing& parsing, Scan scan, Explain explain)
      : parsing_(parsing), scan_(std::move(scan)), explain_(std::move(explain)) {}

  // Parses one program, whose actions go to `builder`, or fails with its first syntax error.
  template <class Builder>
  void parse(Builder& builder) {
    Parser parser(*this, builder);
    parser_ = &parser;
    if (parsing_.log != nullptr) {
      parser.set_debug_stream(parsing_.log->stream());
      parser.set_debug_level(1);
    }
    try {
      parser.parse();
    } catch (Failure& failure) {
      if (failure.diagnostic.kind != ErrorKind::Syntax) throw;
      if (parsing_.log != nullptr) parsing_.log->noteRefusal();
      error_ = std::move(failure.diagnostic);
    }
    if (parsing_.log != nullptr) parsing_.log->rethrowLimit();
    if (!error_) return;
    // The views show the tokens after the error too.
    while (parsing_.log != nullptr && parsing_.tokens.back().kind != kEndToken) next();
    fail(std::move(*error_));
  }

  Symbol next() {
    if (parsing_.log != nullptr && parsing_.log->wasCut()) parser_->set_debug_level(0);
    Symbol symbol = scan_();
    if (symbol.kind() == Parser::symbol_kind::S_YYEOF) symbol.location = parsing_.endOfProgram();
    parsing_.tokens.push_back({symbol.name(), symbol.location});
    parsing_.reach(symbol.location);
    return symbol;
  }

  void reject(const typename Parser::context& context) {
    std::array<typename Parser::symbol_kind_type, Parser::YYNTOKENS> kinds;
    const int count = context.expected_tokens(kinds.data(), kinds.size());
    Expected expected;
    for (int i = 0; i < count; ++i) {
      if (const char* kind = Parser::symbol_name(kinds[i]); kind != kPromptToken) {
        expected.emplace_back(kind);
      }
    }
    noteError(explain_(expected));
  }

  void noteError(Diagnostic error) {
    if (parsing_.log != nullptr) parsing_.log->noteError(parsing_.tokens.size());
    if (!error_) error_ = std::move(error);
  }

 private:
  Parsing& parsing_;
  Scan scan_;
  Explain explain_;
  Parser* parser_ = nullptr;
  std::optional<Diagnostic> error_;
};

template <class Parser>
typename Parser::symbol_type yylex(ParserDriver<Parser>& driver) {
  return driver.next();
}

// For rules that gather a list.
template <class T>
std::vector<T> append(std::vector<T> items, T item) {
  items.push_back(std::move(item));
  return items;
}

}  // namespace interpretar

// The two members that Bison declares and leaves to the user.
#define INTERPRETAR_DEFINE_ERROR_REPORTS(Parser)                                         \
  void Parser::report_syntax_error(const context& where) const { driver.reject(where); } \
  void Parser::error(const location_type& span, const std::string& message) {            \
    driver.noteError(interpretar::syntaxError(message, span));                           \
  }
