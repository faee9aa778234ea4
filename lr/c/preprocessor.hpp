#pragma once

#include <functional>
#include <map>
#include <optional>
#include <span>

#include "lr/c/tokens.hpp"
#include "support/arena.hpp"

namespace interpretar::lr::c {

// C's macros and conditionals, as far as scanners use them. A condition may be a number, a macro or
// `defined`. Any other counts as false.
class Preprocessor {
 public:
  // Gives the text of `#include "name"` at a place, or nothing.
  using ReadHeader = std::function<std::optional<Span>(const std::string& name, Span place)>;

  Preprocessor(Arena& arena, ReadHeader readHeader)
      : arena_(arena), readHeader_(std::move(readHeader)) {}

  // Macros last from one call to the next.
  Tokens process(Span code);
  Tokens expand(std::span<const Token> tokens);
  bool isDefined(std::string_view name) const { return macros_.contains(name); }

 private:
  struct Macro {
    std::optional<std::vector<std::string_view>> parameters;
    Tokens body;
    bool isActive = false;
  };

  struct Conditional {
    bool isOn;
    bool isSettled;  // no later branch can be on
  };

  void runDirective(std::span<const Token> line, std::vector<Conditional>& conditionals,
                    Tokens& output);
  bool holds(std::span<const Token> line);
  void define(std::span<const Token> line);
  Tokens substitute(const Macro& macro, std::span<const std::span<const Token>> arguments);
  void spend(std::size_t tokens, Span place);

  Arena& arena_;
  ReadHeader readHeader_;
  std::map<std::string_view, Macro> macros_;
  std::size_t spent_ = 0;
};

}  // namespace interpretar::lr::c
