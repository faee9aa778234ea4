#include "lr/c/parser.hpp"
#include "lr/c/skeleton.hpp"
#include "support/scoped_value.hpp"

namespace interpretar::lr::c {

const Node* Parser::statements(Span place, bool outlast) {
  outlasts_ = outlast;
  std::vector<const Node*> all;
  while (!atEnd()) all.push_back(statement());
  return make(Kind::Block, {.span = place}, all);
}

const Node* Parser::statement() {
  return orOpaque([&] { return readableStatement(); });
}

const Node* Parser::readableStatement() {
  const ScopedValue nesting(depth_, deeper());
  const Token& first = peek();
  if (take(";")) return make(Kind::Block, first);
  if (take("{")) {
    const Scopes::Inner scope(scopes_);
    std::vector<const Node*> all;
    while (!atEnd() && !take("}")) all.push_back(statement());
    return make(Kind::Block, first, all);
  }
  if (const Node* it = compound(first)) return it;
  if (const Node* it = jump(first)) return it;
  if (take("case") || take("default")) {
    ++cases_;
    return make(Kind::Case, first, {upTo(":")});
  }
  if (take("delete")) {
    if (peek().is("[")) skipPiece();
    return make(Kind::Block, first, {upTo(";")});
  }
  if (first.isWord() && peek(1).is(":")) {
    at_ += 2;
    return statement();
  }
  if (seesDeclaration()) return declaration(Place::Block);
  const Node* it = upTo(";");
  // On its own, a name that nothing declares is a macro from a header that we do not have.
  return it->is(Kind::Name) && scopes_.find(it->text) == nullptr ? call(first) : it;
}

const Node* Parser::upTo(std::string_view end) {
  const Node* value = peek().is(end) ? nullptr : expression();
  expect(end);
  return value;
}

const Node* Parser::condition() {
  expect("(");
  const Node* it = expression();
  expect(")");
  return it;
}

const Node* Parser::jump(const Token& first) {
  if (isOneOf(first.text, {"goto", "using", "try", "else"})) throw Unreadable();
  if (take("break")) return make(Kind::Break, first, {upTo(";")});
  if (take("continue")) return make(Kind::Continue, first, {upTo(";")});
  if (take("return")) {
    const Node* value = upTo(";");
    return make(Kind::Return, first, {value != nullptr ? cast(kept(value), result_) : nullptr});
  }
  if (!take("throw")) return nullptr;
  const Node* thrown = upTo(";");
  // A C++ parser catches this one, and recovers as from any syntax error.
  const bool isCaught = thrown != nullptr && thrown->text == "syntax_error";
  return call({.text = isCaught ? kThrowSyntaxError : first.text, .span = first.span});
}

const Node* Parser::compound(const Token& first) {
  if (take("if"))
    return make(Kind::Choice, first,
                {condition(), statement(), take("else") ? statement() : nullptr});
  if (take("while")) return make(Kind::While, first, {condition(), statement()});
  if (take("switch")) {
    const ScopedValue outer(cases_, 0);
    const Node* value = condition();
    const Node* body = statement();
    // We follow only labels that stand directly in its block.
    if (!body->is(Kind::Block) ||
        std::ranges::count(body->parts, Kind::Case, &Node::kind) != cases_)
      throw Unreadable();
    const bool isInteger = value->type->is(Type::Kind::Integer);
    return make(Kind::Switch, first,
                {cast(value, isInteger ? commonType(value->type, &kInt) : &kInt), body});
  }
  if (take("do")) {
    const Node* body = statement();
    expect("while");
    const Node* loop = make(Kind::DoWhile, first, {condition(), body});
    take(";");
    return loop;
  }
  if (!take("for")) return nullptr;
  const Scopes::Inner scope(scopes_);
  expect("(");
  const Node* start = readableStatement();
  const Node* test = upTo(";");
  const Node* step = upTo(")");
  return make(Kind::Block, first, {start, make(Kind::While, first, {test, statement(), step})});
}

}  // namespace interpretar::lr::c
