#include "lr/cures/operator_order.hpp"

#include <array>
#include <boost/algorithm/string/case_conv.hpp>
#include <cctype>

#include "lr/c/tokens.hpp"

namespace interpretar::lr {
namespace {

struct Known {
  Level level;
  std::string_view signs;  // each between spaces
  std::string_view names;
};

// A name is tried against these in their order, so that PLUS_ASSIGN is no sum, and BIT_OR no or.
constexpr auto kKnown = std::to_array<Known>({
    {Level::Assignment, " = := <- += -= *= /= %= ^= &= |= <<= >>= ",
     " assign assignment asgn becomes pluseq minuseq timeseq muleq diveq "},
    {Level::BitOr, " | ", " bitor bor pipe "},
    {Level::BitXor, " xor ", " xor bitxor "},
    {Level::BitAnd, " & ", " bitand band amp ampersand "},
    {Level::Shift, " << >> >>> shl shr ", " shift shl shr lshift rshift "},
    {Level::Relation, " < > <= >= ",
     " rel relation relational cmp comp compare comparison lt gt le ge leq geq lte gte less "
     "greater "},
    {Level::Equality,
     " == != <> === !== ~= ", " eq ne neq eqeq equal equals equality noteq notequal "},
    {Level::Sequence, " ; ", " semi semicolon "},
    {Level::Comma, " , ", " comma "},
    {Level::Conditional, " ? ", " question qmark "},
    {Level::Or, " || or ", " or lor oror "},
    {Level::And, " && and ", " and land andand "},
    {Level::Sum, " + - +. -. ", " plus minus add sub subtract addition additive sum dash "},
    {Level::Product, " * / % // *. /. div mod ",
     " times star asterisk mul mult multiply multiplicative div divide slash mod modulo percent "},
    {Level::Power, " ^ ** ", " pow power exp exponent caret "},
});

bool lists(std::string_view list, const std::string& word) {
  return list.find(' ' + word + ' ') != std::string_view::npos;
}

// T_MulOp has the words t, mul and op, and ADDOP has add.
std::vector<std::string> wordsOf(const std::string& name) {
  std::vector<std::string> words(1);
  for (unsigned char before = 0; const unsigned char letter : name) {
    if (std::isalpha(letter) == 0 || (std::isupper(letter) != 0 && std::islower(before) != 0))
      words.emplace_back();
    if (std::isalpha(letter) != 0) words.back() += static_cast<char>(std::tolower(letter));
    before = letter;
  }
  for (std::string& word : words) {
    if (word.size() > 3 && word.ends_with("op")) word.resize(word.size() - 2);
    if (word.size() > 3 && word.starts_with("op")) word.erase(0, 2);
  }
  return words;
}

}  // namespace

std::string_view directiveFor(Level level) {
  const auto isAmong = [&](std::initializer_list<Level> levels) {
    return std::ranges::count(levels, level) > 0;
  };
  return isAmong({Level::Assignment, Level::Conditional, Level::Power}) ? "%right"
         : isAmong({Level::OpenEnded, Level::NotWord, Level::Prefix, Level::Application,
                    Level::Postfix})
             ? "%precedence"
             : "%left";
}

std::optional<Level> levelOfSign(const std::string& text) {
  for (const Known& it : kKnown) {
    if (lists(it.signs, boost::to_lower_copy(text))) return it.level;
  }
  return std::nullopt;
}

std::optional<Level> levelOfName(const std::string& name) {
  const std::vector<std::string> words = wordsOf(name);
  const auto has = [&](const Known& it) {
    return std::ranges::any_of(words,
                               [&](const std::string& word) { return lists(it.names, word); });
  };
  const auto found = std::ranges::find_if(kKnown, has);
  if (found == kKnown.end()) return std::nullopt;
  if (hasWord(name, {"bit", "bitwise"}) &&
      (found->level == Level::Or || found->level == Level::And))
    return found->level == Level::Or ? Level::BitOr : Level::BitAnd;
  // PLUS_EQ is an assignment, and STAR_STAR a power.
  if (found->level == Level::Equality && std::any_of(found + 1, kKnown.end(), has))
    return Level::Assignment;
  return std::ranges::count(words, "star") == 2 ? Level::Power : found->level;
}

bool hasWord(const std::string& name, std::initializer_list<std::string_view> words) {
  return std::ranges::any_of(wordsOf(name),
                             [&](const std::string& it) { return c::isOneOf(it, words); });
}

}  // namespace interpretar::lr
