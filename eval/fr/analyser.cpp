#include "eval/fr/analyser.hpp"

#include <memory>

#include "eval/fr/free_variables.hpp"
#include "eval/racket/number.hpp"
#include "support/diagnostic.hpp"
#include "support/visit.hpp"

namespace interpretar::fr {
namespace {

using code::Node;

template <class Items>
auto keep(const Items& items) {
  using Item = typename Items::value_type;
  Item* copy = rt::HeapAllocator<Item, rt::Memory::Traced>().allocate(items.size());
  std::uninitialized_copy(items.begin(), items.end(), copy);
  return std::span<const Item>(copy, items.size());
}

// Analyses one term.
class Analyser {
 public:
  Analyser(Value term, Span span) : term_(term), span_(span) {}

  const Node* analyse() {
    if (term_.isWrapped() || term_.is<FunValue>() || term_.is<rt::Cell>())
      return make(code::Itself{term_});
    if (!isTerm(term_))
      return malformed("fri: wrong type argument", "this holds something that is no FR term");
    switch (constructOf(term_)) {
      case Construct::True:
      case Construct::False:
      case Construct::Empty: return make(code::Itself{term_});
      case Construct::Zz:
        return rt::isInteger(field(term_, 0)) ? make(code::Itself{term_})
                                              : wrongType("its field must be an exact integer");
      case Construct::IfThenElse: return make(code::If{operand(0), tail(1), tail(2)});
      case Construct::AndThen: return make(code::AndThen{operand(0), tail(1)});
      case Construct::ValueOf: return valueOf();
      case Construct::Vars: return vars();
      case Construct::Fun: return fun();
      case Construct::Proc: return proc();
      case Construct::Closure: return closure();
      case Construct::Call: return call();
      case Construct::RecFuns: return recFuns();
      case Construct::IsZz: return unary(operation::isInteger);
      case Construct::IsQq: return unary(operation::isRational);
      case Construct::IsCc: return unary(operation::isComplex);
      case Construct::IsBool: return unary(operation::isBoolean);
      case Construct::IsSeq: return unary(operation::isSequence);
      case Construct::IsProperSeq: return unary(operation::isProperSequence);
      case Construct::IsEmpty: return unary(operation::isEmpty);
      case Construct::Rounding: return unary(operation::round);
      case Construct::Left: return unary(operation::left);
      case Construct::Right: return unary(operation::right);
      case Construct::Opposite: return unary(operation::opposite);
      case Construct::All: return unary(operation::all);
      case Construct::Any: return unary(operation::any);
      case Construct::Ref: return unary(operation::ref);
      case Construct::Deref: return unary(operation::deref);
      case Construct::Qq: return binary(operation::makeRational);
      case Construct::Cc: return binary(operation::makeComplex);
      case Construct::Pair: return binary(operation::makePair);
      case Construct::Add: return binary(operation::add);
      case Construct::Mul: return binary(operation::multiply);
      case Construct::Leq: return binary(operation::lessOrEqual);
      case Construct::Equal: return binary(operation::equal);
      case Construct::Assign: return binary(operation::assign);
    }
    __builtin_unreachable();
  }

 private:
  const Node* unary(UnaryOperation operation) { return make(code::Unary{operation, operand(0)}); }

  const Node* binary(BinaryOperation operation) {
    return make(code::Binary{constructOf(term_), operation, operand(0), operand(1)});
  }

  [[gnu::noinline]] const Node* valueOf() {
    const auto name = nameIn(field(term_, 0));
    return name ? make(code::ValueOf{*name}) : wrongType("the name must be a string");
  }

  [[gnu::noinline]] const Node* vars() {
    const auto name = nameIn(field(term_, 0));
    const auto names = name ? std::vector{*name} : namesIn(field(term_, 0));
    const Value values = name ? racket::makePair(field(term_, 1), rt::kNil) : field(term_, 1);
    if (!names || !racket::isList(values))
      return wrongType("it takes a string and a term, or a list of each");
    const code::Nodes operands = operandsOf(values);
    if (operands.size() != names->size()) {
      return malformed("vars: length mismatch", "there must be as many values as names");
    }
    return make(code::Vars{keep(*names), operands, tail(2)});
  }

  [[gnu::noinline]] const Node* fun() {
    const auto name = nameIn(field(term_, 0));
    const auto parameters = namesIn(field(term_, 1));
    if (!name || !parameters) return wrongType("it takes a string and a list of strings");
    const Node* body = tail(2);
    return make(code::Fun{*name, keep(*parameters), keep(freeVariablesOfFun(term_)), body,
                          duplicateIn(*parameters)});
  }

  [[gnu::noinline]] const Node* duplicateIn(const std::vector<Symbol>& parameters) {
    std::vector<Name> names;
    names.reserve(parameters.size());
    for (const Symbol parameter : parameters) names.push_back({parameter, span_});
    const auto repeat = findRepeat(names);
    if (!repeat) return nullptr;
    return malformed("fun: duplicate argument " + quotedName(repeat->first.symbol),
                     "its parameters must differ");
  }

  [[gnu::noinline]] const Node* proc() {
    const auto name = nameIn(field(term_, 0));
    return name ? make(code::Proc{*name, tail(1)}) : wrongType("the name must be a string");
  }

  [[gnu::noinline]] const Node* closure() {
    const auto entries = entriesOf(field(term_, 0));
    if (!entries || formOf<code::Fun>(tail(1)) == nullptr) {
      return wrongType("it takes a list of (cons name value) and a fun");
    }
    FunValue& closure = makeFunValue(tail(1), field(term_, 1), entries->size());
    closure.fields[0] = field(term_, 0);
    for (const FunValue::Variable& entry : *entries) closure.add(entry);
    return make(code::Itself{Value(&closure)});
  }

  [[gnu::noinline]] const Node* call() {
    if (racket::isList(field(term_, 1)))
      return make(code::Call{operand(0), operandsOf(field(term_, 1))});
    return make(code::AndThen{operand(0), wrongType("its arguments must be in a list")});
  }

  [[gnu::noinline]] const Node* recFuns() {
    if (!racket::isList(field(term_, 0))) return wrongType("it takes a list of funs");
    const code::Nodes funs = operandsOf(field(term_, 0));
    for (const Node* node : funs) {
      if (!is(Construct::Fun, node->term)) return wrongType("it takes a list of funs");
      const auto* fun = formOf<code::Fun>(node);
      if (fun == nullptr || fun->duplicate != nullptr) return make(code::AndThen{node, node});
    }
    return make(code::RecFuns{funs, tail(1)});
  }

  const Node* tail(std::size_t index) { return fr::analyse(field(term_, index), span_); }
  const Node* operand(std::size_t index) { return asOperand(tail(index)); }

  code::Nodes operandsOf(Value list) {
    rt::LocalVector<const Node*> nodes;
    for (; list.isPair(); list = list.asPair().tail) {
      nodes.push_back(asOperand(fr::analyse(list.asPair().head, span_)));
    }
    return keep(nodes);
  }

  const Node* asOperand(const Node* node) {
    const bool needsExtent =
        formOf<code::Call>(node) != nullptr || formOf<code::Vars>(node) != nullptr ||
        formOf<code::If>(node) != nullptr || formOf<code::AndThen>(node) != nullptr ||
        formOf<code::RecFuns>(node) != nullptr;
    return needsExtent ? make(code::Extent{node}) : node;
  }

  [[gnu::noinline]] const Node* wrongType(const char* label) {
    return malformed(formatted("{}: wrong type argument", signatureOf(constructOf(term_)).word),
                     label);
  }

  [[gnu::noinline]] const Node* malformed(std::string_view headline, const char* label) {
    return make(code::Malformed{racket::makeString(headline), label});
  }

  template <class Form>
  const Node* make(const Form& form) {
    return new (rt::allocate(sizeof(Node))) Node{span_, term_, form};
  }

  Value term_;
  Span span_;
};

}  // namespace

const Node* analyse(Value term, Span around) {
  checkStack();
  if (!isTerm(term)) return Analyser(term, around).analyse();
  Term& it = term.as<Term>();
  if (it.meaning == nullptr) it.meaning = Analyser(term, it.span).analyse();
  return it.meaning;
}

}  // namespace interpretar::fr
