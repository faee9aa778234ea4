#include "ast/melon/text.hpp"

#include <functional>

#include "ast/writer.hpp"

namespace interpretar::melon {
namespace {

// An argument is in brackets unless it is an atom, and an operand only if it is an operation.
enum class Shape { Atom, Phrase, Operation };

// A pair is written as a list if it ends in []. One that is too long to show is assumed to.
template <class Pair>
bool isList(const Pair& first) {
  const Pair* pair = &first;
  for (std::size_t i = 0; i < kCodeWidth; ++i) {
    if (formOf<Pair>(pair->tail) == nullptr) return formOf<Nil>(pair->tail) != nullptr;
    pair = formOf<Pair>(pair->tail);
  }
  return true;
}

struct ShapeOf {
  Shape operator()(const Integer& /*it*/) const { return Shape::Atom; }
  Shape operator()(const Boolean& /*it*/) const { return Shape::Atom; }
  Shape operator()(const Nil& /*it*/) const { return Shape::Atom; }
  Shape operator()(const Variable& /*it*/) const { return Shape::Atom; }
  Shape operator()(const Wildcard& /*it*/) const { return Shape::Atom; }
  Shape operator()(const Fun& /*it*/) const { return Shape::Phrase; }
  Shape operator()(const Let& /*it*/) const { return Shape::Phrase; }
  Shape operator()(const If& /*it*/) const { return Shape::Phrase; }
  Shape operator()(const Apply& /*it*/) const { return Shape::Phrase; }
  Shape operator()(const Negate& /*it*/) const { return Shape::Operation; }
  Shape operator()(const Not& /*it*/) const { return Shape::Operation; }
  Shape operator()(const Binary& /*it*/) const { return Shape::Operation; }
  Shape operator()(const Cons& it) const { return isList(it) ? Shape::Atom : Shape::Operation; }
  Shape operator()(const ConsPattern& it) const {
    return isList(it) ? Shape::Atom : Shape::Operation;
  }
};

template <class Node>
Shape shapeOf(const Node* node) {
  return std::visit(ShapeOf(), node->form);
}

class SourceWriter : public Writer<SourceWriter> {
 public:
  void operator()(const Integer& it, Span /*at*/) { write(it.digits); }
  void operator()(const Boolean& it, Span /*at*/) { write(it.value ? "true" : "false"); }
  void operator()(const Nil& /*it*/, Span /*at*/) { write("[]"); }
  void operator()(const Variable& it, Span /*at*/) { write(it.name.text()); }
  void operator()(const Wildcard& /*it*/, Span /*at*/) { write("_"); }
  void operator()(const ConsPattern& it, Span /*at*/) { writePair(it); }
  void operator()(const Cons& it, Span /*at*/) { writePair(it); }
  void operator()(const Negate& it, Span /*at*/) { write("-", argument(it.operand)); }
  void operator()(const Not& it, Span /*at*/) { write("!", argument(it.operand)); }

  void operator()(const Apply& it, Span /*at*/) {
    write(operand(it.function), " ", argument(it.argument));
  }

  void operator()(const Binary& it, Span /*at*/) {
    write(operand(it.left), " ", nameOf(it.op), " ", operand(it.right));
  }

  void operator()(const Fun& it, Span /*at*/) {
    write("fun ");
    separated(it.clauses, " | ", [&](const Clause& clause) { writeClause(clause, " -> "); });
    write(" nuf");
  }

  void operator()(const Let& it, Span /*at*/) {
    write("let ", it.pattern, " = ", it.definition, " in ", it.body, " tel");
  }

  void operator()(const If& it, Span /*at*/) {
    write("if ", it.condition, " then ", it.then, " else ", it.otherwise, " fi");
  }

  void writePairs(std::span<const Clause> clauses) {
    separated(clauses, ", ", [&](const Clause& clause) {
      write(
          "(", [&] { writeClause(clause, ", "); }, ")");
    });
  }

 private:
  using Part = std::function<void()>;

  template <class Node>
  Part bracketedIf(bool isNeeded, const Node* node) {
    return [=, this] { isNeeded ? write("(", node, ")") : write(node); };
  }

  Part operand(const Expr* expr) { return bracketedIf(shapeOf(expr) == Shape::Operation, expr); }

  template <class Node>
  Part argument(const Node* node) {
    return bracketedIf(shapeOf(node) != Shape::Atom, node);
  }

  template <class Pair>
  void writePair(const Pair& it) {
    if (!isList(it)) {
      return write(argument(it.head), "::", [&] {
        formOf<Pair>(it.tail) != nullptr ? write(it.tail) : write(argument(it.tail));
      });
    }
    for (const Pair* pair = &it; pair != nullptr && !isFull(); pair = formOf<Pair>(pair->tail)) {
      write(pair == &it ? "[" : ",", pair->head);
    }
    write("]");
  }

  void writeClause(const Clause& clause, std::string_view arrow) {
    separated(clause.parameters, " ", [&](const Pattern* each) { write(argument(each)); });
    write(arrow, clause.body);
  }
};

// The brackets are added after the text is shortened, so they are never cut off.
template <class Node>
std::string bracketedUnlessAtom(const Node* node) {
  SourceWriter writer;
  writer.write(node);
  return shapeOf(node) == Shape::Atom ? writer.text() : '(' + writer.text() + ')';
}

}  // namespace

std::string asArgument(const Expr* expr) { return bracketedUnlessAtom(expr); }
std::string asArgument(const Pattern* pattern) { return bracketedUnlessAtom(pattern); }

std::string asPairs(std::span<const Clause> clauses) {
  SourceWriter writer;
  writer.writePairs(clauses);
  return writer.text();
}

}  // namespace interpretar::melon
