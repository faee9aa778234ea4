#pragma once

// How tightly an operator binds in arithmetic, and in C and the languages like it.

#include <optional>
#include <string>
#include <vector>

namespace interpretar::lr {

// From loosest to tightest.
enum class Level {
  OpenEnded,  // as `let … in e`, which takes all that it can
  Sequence,
  Comma,
  Assignment,
  Conditional,
  Or,
  And,
  NotWord,
  BitOr,
  BitXor,
  BitAnd,
  Equality,
  Relation,
  Unknown,
  Shift,
  Sum,
  Product,
  Prefix,
  Power,
  Application,
  Postfix,
};

// "%left", "%right" or "%precedence".
std::string_view directiveFor(Level level);

// The level of an infix operator with this text.
std::optional<Level> levelOfSign(const std::string& text);
// The same, by a token's name, such as T_PLUS or mulOp.
std::optional<Level> levelOfName(const std::string& name);

// Whether one of the name's words, in lower case, is among these.
bool hasWord(const std::string& name, std::initializer_list<std::string_view> words);

}  // namespace interpretar::lr
