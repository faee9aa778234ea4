#pragma once

#include <functional>
#include <map>
#include <optional>
#include <set>
#include <span>

#include "lr/c/tokens.hpp"
#include "support/arena.hpp"
#include "support/source.hpp"

namespace interpretar::lr::c {

// As after #if, where every number is a long. Gives nothing if a name is left in it.
std::optional<long> valueOfCondition(Tokens condition);

// C's macros and conditionals, for one file with its headers.
class Preprocessor {
 public:
  // Gives the text for an #include at that place, if we have it.
  using ReadHeader = std::function<std::optional<Span>(const std::string& name, Span place)>;

  // We take a macro that nothing here defines to be undefined, though the compiler or a header
  // that we lack could define it. If `isWary`, a condition that rests on that goes the other way.
  Preprocessor(Arena& arena, ReadHeader readHeader, bool isWary)
      : arena_(arena), readHeader_(std::move(readHeader)), isWary_(isWary) {}

  // Macros last from one call to the next.
  Tokens process(Span code);
  // For code of our own, whose tokens all get that place.
  Tokens process(std::string_view text, Span place);

  struct Macro {
    Span place;  // empty for one of ours
    std::optional<std::vector<std::string_view>> parameters = {};
    Tokens body = {};
    bool isActive = false;
    bool isUsed = false;
  };
  const std::map<std::string_view, Macro>& macros() const { return macros_; }
  // The conditions that rest on an assumption.
  const std::vector<Span>& doubts() const { return doubts_; }

 private:
  using Run = std::span<const Token>;

  struct Conditional {
    bool isOn;
    bool isSettled;  // no later branch can be on
  };

  Tokens process(const Tokens& all);
  // `rest` is all that follows the line.
  void runDirective(Run line, Run rest, Tokens& output);
  bool holds(Run line, Run rest);
  void define(Run line);
  void include(Run line, Tokens& output);
  Tokens expand(Run tokens);
  Tokens substitute(const Macro& macro, std::span<const Run> arguments, Span place);
  void spend(std::size_t tokens, Span place);

  Arena& arena_;
  ReadHeader readHeader_;
  bool isWary_;
  std::map<std::string_view, Macro> macros_;
  std::vector<Conditional> conditionals_{{true, true}};
  std::set<const Source*> includedOnce_;
  std::vector<Span> doubts_;
  int depth_ = 0;  // of headers
  std::size_t spent_ = 0;
};

}  // namespace interpretar::lr::c
