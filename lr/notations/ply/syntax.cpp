#include "lr/notations/ply/syntax.hpp"

namespace interpretar::lr::ply {
namespace {

// Python's own limit on blocks. An expression that is deeper is unknown.
constexpr int kDeepest = 100;

// A tab stops at every eighth column. A statement far into its line only needs to be deeper.
std::size_t indentOf(const Source& source, std::uint32_t offset) {
  const std::string_view before = source.text({source.lineAround(offset).begin, offset});
  std::size_t column = 0;
  for (const char letter : before.substr(0, 1000)) column += letter == '\t' ? 8 - column % 8 : 1;
  return column;
}

}  // namespace

void Syntax::add(Statement statement) {
  const std::size_t indent = indentOf(source_, statement.span.begin);
  while (!indents_.empty() && indents_.back() >= indent) indents_.pop_back();
  std::vector<Statement>* block = &statements;
  for (std::size_t i = 0; i < indents_.size(); ++i) {
    block->back().span.end = statement.span.end;
    block = &block->back().body;
  }
  if (statement.kind <= Statement::Block) indents_.push_back(indent);
  if (indents_.size() > kDeepest)
    malformed(statement.span, "its blocks nest too deeply for Python");
  block->push_back(std::move(statement));
}

Expr Syntax::call(Expr function, std::vector<Expr> arguments, Span span) {
  const bool isYacc = function.text == "yacc";
  for (Expr& it : arguments) {
    if (it.kind == Expr::Each) it = node(Expr::List, it.span, {it});  // a generator is one argument
  }
  arguments.insert(arguments.begin(), std::move(function));
  Expr it = node(Expr::Call, span, std::move(arguments));
  if (isYacc) callsOfYacc.push_back(it);
  return it;
}

Expr node(Expr::Kind kind, Span span, std::vector<Expr> parts, std::string text) {
  int depth = 0;
  for (const Expr& it : parts) depth = std::max(depth, it.depth + 1);
  if (depth > kDeepest) return {Expr::Unknown, span};
  return {kind, span, std::move(parts), std::move(text), {}, depth};
}

Expr named(Word name) { return node(Expr::Name, name.span, {}, std::move(name.text)); }

Expr sum(Expr left, Expr right, Span span) {
  if (left.kind != Expr::Sum || right.depth >= kDeepest)
    return node(Expr::Sum, span, {std::move(left), std::move(right)});
  left.depth = std::max(left.depth, right.depth + 1);
  left.span = span;
  left.parts.push_back(std::move(right));
  return left;
}

Expr tupleIfSeveral(std::vector<Expr> elements, Span span) {
  const bool isOne = elements.size() == 1 && elements[0].kind != Expr::Each;
  return isOne ? std::move(elements[0]) : node(Expr::List, span, std::move(elements));
}

void appendLiteral(Expr& text, const Word& literal) {
  const std::string& written = literal.text;
  const std::size_t start = written.find_first_of("\"'");
  const std::size_t quotes =
      written.size() - start >= 6 && written[start + 1] == written[start] ? 3 : 1;
  const bool isRaw = written.find_first_of("rR") < start;
  if (written.find_first_of("fF") < start) text.kind = Expr::Unknown;
  constexpr std::string_view kEscapes = "\\'\"ntrfv";
  constexpr std::string_view kMeanings = "\\'\"\n\t\r\f\v";
  for (std::size_t i = start + quotes; i < written.size() - quotes; ++i) {
    const auto origin = static_cast<std::uint32_t>(literal.span.begin + i);
    char letter = written[i];
    if (letter == '\\' && !isRaw) {
      if (written[i + 1] == '\n' && ++i > 0) continue;
      if (const std::size_t escape = kEscapes.find(written[i + 1]); escape < kEscapes.size()) {
        letter = kMeanings[escape];
        ++i;
      }
    }
    text.text += letter;
    text.origins.push_back(origin);
  }
  text.span.end = literal.span.end;
}

void closeBracket(Reading& in, std::string_view opening) {
  if (in.depth() == 0) in.stray();
  const Span whole = in.close();
  const Span first{whole.begin, whole.begin + 1};
  if (in.textOf(first) != opening)
    malformed(first, formatted("this {} is closed by {}", in.textOf(first), in.textOf(in.here)));
}

}  // namespace interpretar::lr::ply
