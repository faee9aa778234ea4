#include "eval/melon/regrouping.hpp"

#include <algorithm>
#include <cctype>

#include "support/source.hpp"
#include "support/visit.hpp"

namespace interpretar::melon {
namespace {

// The hint for a longer call would be unreadable.
constexpr std::uint32_t kLongestCall = 200;
constexpr std::string_view kOperatorSigns = "+-*/:<>=\\";

// The last operand on the left, as in `n * f n`, or the first on the right.
const Expr* nearestOperand(const Expr* expr, bool isLast) {
  while (formOf<Binary>(expr) != nullptr || formOf<Cons>(expr) != nullptr) {
    const Expr* inner = isLast ? partsOf(expr).back() : partsOf(expr).front();
    if (isLast ? inner->span.end != expr->span.end : inner->span.begin != expr->span.begin) break;
    expr = inner;
  }
  return expr;
}

const Expr* functionOf(const Expr* expr) {
  while (const auto* apply = formOf<Apply>(expr)) expr = apply->function;
  return expr;
}

// Split at the blanks outside any brackets. Blanks around :: do not count.
std::vector<std::string> wordsOf(std::string_view text) {
  std::vector<std::string> words{""};
  int depth = 0;
  for (std::size_t at = 0; at < text.size();) {
    const auto isNamePart = [](unsigned char it) { return std::isalnum(it) != 0 || it == '_'; };
    const std::size_t length =
        std::find_if_not(text.begin() + at, text.end(), isNamePart) - text.begin() - at;
    const std::string_view piece = text.substr(at, std::max<std::size_t>(1, length));
    at += piece.size();
    if (piece == "(" || piece == "[" || piece == "fun" || piece == "let" || piece == "if") ++depth;
    if (piece == ")" || piece == "]" || piece == "nuf" || piece == "tel" || piece == "fi") --depth;
    if (depth < 0) break;
    if (piece != " " || depth > 0) {
      words.back() += piece;
    } else if (!words.back().ends_with("::") && !text.substr(at).starts_with("::")) {
      words.emplace_back();
    }
  }
  return words;
}

bool hasBareOperator(std::string_view word) {
  int depth = 0;
  return word.find(' ') == std::string_view::npos || word.find("::") != std::string_view::npos
             ? std::ranges::any_of(
                   word,
                   [&](char it) {
                     depth += it == '(' || it == '[' ? 1 : it == ')' || it == ']' ? -1 : 0;
                     return depth == 0 && kOperatorSigns.find(it) != std::string_view::npos;
                   })
             : false;
}

std::string withBrackets(const std::string& word) {
  return hasBareOperator(word) ? '(' + word + ')' : word;
}

struct Operation {
  const Expr* left;
  std::string_view sign;
  const Expr* right;
};

std::optional<Operation> operationIn(const Expr* expr) {
  const auto* binary = formOf<Binary>(expr);
  if (binary != nullptr && familyOf(binary->op) == Family::Arithmetic)
    return {{binary->left, nameOf(binary->op), binary->right}};
  const auto* cons = formOf<Cons>(expr);
  return cons != nullptr ? std::optional(Operation{cons->head, "::", cons->tail}) : std::nullopt;
}

}  // namespace

std::optional<std::string> regroupedArguments(const Expr* expr, std::uint32_t end,
                                              const Diagnostic& error) {
  const std::optional<Operation> it = operationIn(expr);
  const Expr* call = it ? nearestOperand(it->left, true) : nullptr;
  if (!it || end - call->span.begin > kLongestCall) return std::nullopt;
  const Source& source = Source::containing(expr->span);
  const std::string_view gap = source.text({call->span.end, it->right->span.begin});
  const std::size_t sign = gap.find(it->sign);
  // With a bracket or a comma before the sign, the user meant this grouping.
  if (sign >= gap.size() || sign != gap.find_first_not_of(" \t\n")) return std::nullopt;
  const bool isSign =
      it->sign == "-" && sign > 0 && gap.substr(sign + 1).find(' ') == std::string_view::npos;
  const bool isCall = formOf<Apply>(call) != nullptr;

  const Expr* next = nearestOperand(it->right, false);
  const bool isLeftBlamed = error.span == call->span && error.kind != ErrorKind::Unbound;
  const bool isRightBlamed = formOf<Apply>(next) != nullptr &&
                             error.span == functionOf(next)->span &&
                             error.kind != ErrorKind::Unbound;
  const bool isTight = sign == 0 || isSign || it->sign == "::";
  const bool looksLikeAStep =
      error.kind == ErrorKind::Limit && formOf<Integer>(it->right) != nullptr;
  if (!(isCall || isSign) || !(isRightBlamed || (isLeftBlamed && (isTight || looksLikeAStep))))
    return std::nullopt;

  std::vector<std::string> before = wordsOf(source.summary(call->span, kLongestCall));
  const std::string rightText = source.summary(
      {static_cast<std::uint32_t>(call->span.end + sign + it->sign.size()), end}, kLongestCall);
  std::vector<std::string> after = wordsOf(rightText.substr(rightText.starts_with(' ') ? 1 : 0));
  after.erase(std::find_if(after.begin() + 1, after.end(),
                           [](const std::string& word) {
                             return word.empty() ||
                                    kOperatorSigns.find(word[0]) != std::string_view::npos;
                           }),
              after.end());
  const std::string space = it->sign == "::" || isSign ? "" : " ";
  if (isSign) before.emplace_back();
  std::string cure =
      formatted("({}{}{}{}{})", before.back(), space, it->sign, space, after.front());
  before.pop_back();
  for (; !before.empty(); before.pop_back()) cure.insert(0, before.back() + ' ');
  for (const std::string& word : std::span(after).subspan(1)) cure += ' ' + withBrackets(word);
  if (isSign) return "este - es una resta; quizá quisiste " + cure;
  return formatted("{} agrupa antes que {}; quizá quisiste {}", summarise(call->span), it->sign,
                   cure);
}

}  // namespace interpretar::melon
