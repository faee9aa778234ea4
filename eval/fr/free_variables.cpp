#include "eval/fr/free_variables.hpp"

#include <algorithm>
#include <unordered_map>

#include "support/visit.hpp"

namespace interpretar::fr {

// The names are stored directly after the object.
struct FreeVariables : rt::Object {
  static constexpr rt::Kind kKind = rt::privateKind(2);
};

namespace {

class Collector {
 public:
  explicit Collector(bool isForClosure) : isForClosure_(isForClosure) {}

  void visit(Value term) {
    checkStack();
    for (; term.isPair(); term = term.asPair().tail) visit(term.asPair().head);
    if (!isTerm(term)) return;
    switch (constructOf(term)) {
      case Construct::ValueOf: return visitVariable(term);
      case Construct::Vars: return visitVars(term);
      case Construct::Fun: return visitFun(term);
      case Construct::Proc: return visitProc(term);
      case Construct::RecFuns: return visitRecFuns(term);
      case Construct::Closure: return;
      case Construct::True:
      case Construct::False:
      case Construct::Empty:
      case Construct::Zz:
      case Construct::Qq:
      case Construct::Cc:
      case Construct::Pair:
      case Construct::IfThenElse:
      case Construct::IsZz:
      case Construct::IsQq:
      case Construct::IsCc:
      case Construct::IsBool:
      case Construct::IsSeq:
      case Construct::IsProperSeq:
      case Construct::IsEmpty:
      case Construct::Add:
      case Construct::Mul:
      case Construct::Leq:
      case Construct::Rounding:
      case Construct::Equal:
      case Construct::Left:
      case Construct::Right:
      case Construct::Opposite:
      case Construct::All:
      case Construct::Any:
      case Construct::Call:
      case Construct::Ref:
      case Construct::Deref:
      case Construct::Assign:
      case Construct::AndThen:
      case Construct::Exception:
      case Construct::Trigger:
      case Construct::Triggered:
      case Construct::Handle:
      case Construct::IsException:
      case Construct::IsPair:
        for (const Value part : rt::itemsOf(term.as<Term>())) visit(part);
    }
  }

  void visitInsideFun(Value term) {
    std::vector<Symbol> bound = namesIn(field(term, 1)).value_or(std::vector<Symbol>());
    for (const Symbol name : ownName(term)) bound.push_back(name);
    under(bound, {field(term, 2)});
  }

  std::vector<Name> found;

 private:
  static std::vector<Symbol> ownName(Value term) {
    const Symbol name = nameIn(field(term, 0)).value_or(Symbol());
    return name.empty() ? std::vector<Symbol>() : std::vector{name};
  }

  [[gnu::noinline]] void visitVariable(Value term) {
    if (const auto name = nameIn(field(term, 0))) use({*name, spanOf(term)});
  }

  [[gnu::noinline]] void visitVars(Value term) {
    visit(field(term, 1));
    const auto name = nameIn(field(term, 0));
    under(name ? std::vector{*name} : namesIn(field(term, 0)).value_or(std::vector<Symbol>()),
          {field(term, 2)});
  }

  [[gnu::noinline]] void visitFun(Value term) {
    if (!isForClosure_) return visitInsideFun(term);
    for (const Symbol name : freeVariablesIn(term)) use({name, {}});
  }

  [[gnu::noinline]] void visitProc(Value term) {
    if (isForClosure_) under(ownName(term), {field(term, 1)});
  }

  [[gnu::noinline]] void visitRecFuns(Value term) {
    std::vector<Symbol> bound;
    for (const Value fun : racket::elementsOf(field(term, 0))) {
      if (!is(Construct::Fun, fun)) continue;
      for (const Symbol name : ownName(fun)) bound.push_back(name);
    }
    under(bound, {field(term, 0), field(term, 1)});
  }

  void under(const std::vector<Symbol>& names, std::initializer_list<Value> terms) {
    for (const Symbol name : names) ++hidden_[name];
    for (const Value term : terms) visit(term);
    for (const Symbol name : names) --hidden_[name];
  }

  // A variable is hidden once it has been found, so that it is listed only once.
  void use(Name name) {
    if (int& hidden = hidden_[name.symbol]; hidden == 0) {
      hidden = 1;
      found.push_back(name);
    }
  }

  bool isForClosure_;
  std::unordered_map<Symbol, int> hidden_;
};

}  // namespace

// The result is cached in the term. Otherwise nested funs would take quadratic time.
std::span<const Symbol> freeVariablesIn(Value fun) {
  const FreeVariables*& known = fun.as<Term>().freeVariables;
  if (known == nullptr) {
    Collector collector(true);
    collector.visitInsideFun(fun);
    auto* names = rt::createAtomic<FreeVariables, Symbol>(collector.found.size());
    std::ranges::transform(collector.found, rt::itemsOf<Symbol>(*names).begin(), &Name::symbol);
    known = names;
  }
  return rt::itemsOf<Symbol>(*known);
}

std::vector<Name> lexicallyFreeVariables(Value term) {
  Collector collector(false);
  collector.visit(term);
  return std::move(collector.found);
}

}  // namespace interpretar::fr
