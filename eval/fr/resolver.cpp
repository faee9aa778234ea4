#include "eval/fr/resolver.hpp"

#include <algorithm>
#include <map>
#include <tuple>

#include "eval/fr/code.hpp"
#include "eval/fr/errors.hpp"
#include "eval/fr/free_variables.hpp"
#include "eval/racket/printer.hpp"
#include "eval/runtime/fast/lowering.hpp"
#include "support/visit.hpp"

namespace interpretar::fr {
namespace {

using rt::Code;
using rt::Position;

// One occurrence of a term.
struct Use {
  Value term;
  Span span;
  Position position;

  Value operator[](std::size_t index) const { return field(term, index); }

  // Where a field is written, or an element of the list in it. A small integer cannot tell that.
  Span placeOf(std::size_t index, std::optional<std::size_t> element = {}) const {
    const Expr* source = term.as<Term>().source;
    if (source == nullptr) return span;
    const Expr* part = formOf<Construction>(source)->fields[index];
    const auto* list = formOf<Call>(part);
    const bool isListed = element && list != nullptr && list->procedure == Procedure::List;
    return (isListed ? list->arguments[*element] : part)->span;
  }
};

// All that a term's code depends on: the term, its scope, the next slot and its position.
using SharingKey =
    std::tuple<std::uintptr_t, const rt::Binding*, const rt::Function*, std::uint32_t, Position>;

std::optional<Symbol> repeatIn(const std::vector<Symbol>& symbols) {
  std::vector<Name> names;
  for (const Symbol symbol : symbols) names.push_back({symbol, {}});
  const auto repeat = findRepeat(names);
  return repeat ? std::optional(repeat->first.symbol) : std::nullopt;
}

template <Edition Which>
std::string showIn(Value value, rt::Moment moment) {
  return racket::showInTrace(value, extensionOf(Which), moment == rt::Moment::Earlier);
}

template <Edition Which>
constexpr rt::ObservedLanguage kObserved{.show = showIn<Which>,
                                         .callPattern = code::kCallPattern,
                                         .hidesCells = false,
                                         .seesOuterScopes = false};

// A field of the wrong kind is an error only when it is reached.
class Resolver : public rt::Lowering<Resolver, code::Node> {
 public:
  explicit Resolver(const ResolverContext& context) : Lowering(*context.space), context_(context) {}

  Value resolve(Value term, const std::vector<Symbol>& names, Span span, bool isProc) {
    const auto body = [&] {
      declareInSlots(names, 1);
      if (!isProc) return program(term, span);
      const rt::Scopes::Block block(scopes);
      const std::uint32_t slot = scopes.newSlot();
      if (const Symbol name = *nameIn(field(term, 0)); !name.empty()) scopes.declare(name, slot);
      callee_ = space.arena.make<rt::Function>(
          rt::Function{.span = span, .name = *nameIn(field(term, 0))});
      return make(rt::Bind{slot, constant(term),
                           lowerField({term, span, Position::Inner}, 1, Position::Tail)});
    };
    return resolveProgram(body, names.size()).main;
  }

 private:
  bool hasExceptions() const { return context_.edition == Edition::Of2021; }

  const Code* program(Value term, Span span) {
    // Not in tail position, so that an error can name the first call.
    if (!hasExceptions()) return lower(term, span);
    return make(code::Handle{nullptr, lower(term, span), nullptr,
                             culpritOf(Construct::Handle, span), context_.trace});
  }

  const Code* lowerField(const Use& it, std::size_t index, Position position = Position::Inner) {
    return lower(it[index], it.span, position, it.placeOf(index));
  }

  // A trace marks `written` for a constant that has no place of its own.
  const Code* lower(Value term, Span around, Position position = Position::Inner,
                    Span written = {}) {
    checkStack();
    const Use it{term, spanOf(term, around), position};
    const SharingKey place{term.bits(), scopes.newest(), function_, scopes.nextSlot(), position};
    if (const Code* again = lowerAgain(place)) return again;
    const std::size_t before = termCount_++;
    const rt::Observation* observation = context_.trace != nullptr ? observe(it, written) : nullptr;
    const Code* code = nested([&] { return lowerForm(it); });
    if (observation != nullptr) code = make(rt::Observed{code, observation, position});
    if (termCount_ - before > kWorthSharing) remember(place, code);
    return code;
  }

  const Code* lowerForm(const Use& it) {
    if (evaluatesToItself(it.term)) return constant(it.term);
    if (!isTerm(it.term))
      return malformed("fri", it.span, "this holds something that is not an FR term");
    switch (constructOf(it.term)) {
      case Construct::True:
      case Construct::False:
      case Construct::Empty: return constant(it.term);
      case Construct::Zz: return malformed(it, "its field must be an exact integer");
      case Construct::Exception: return malformed(it, "its field must be a string");
      case Construct::Trigger:
      case Construct::Triggered: return make(code::Trigger{lowerField(it, 0), culpritOf(it)});
      case Construct::Handle: return handle(it);
      case Construct::IsException: return unary(it, operation::isException);
      case Construct::IsPair: return unary(it, operation::isPair);
      case Construct::IfThenElse: return ifThenElse(it);
      case Construct::AndThen:
        return make(code::AndThen{lowerField(it, 0), lowerField(it, 1, it.position)});
      case Construct::ValueOf: return valueOf(it);
      case Construct::Vars: return vars(it);
      case Construct::Fun: return fun(it);
      case Construct::Proc:
        return nameIn(it[0]) ? constant(it.term) : malformed(it, "the name must be a string");
      case Construct::Closure: return writtenClosure(it);
      case Construct::Call: return call(it);
      case Construct::RecFuns: return recFuns(it);
      case Construct::IsZz: return unary(it, operation::isInteger);
      case Construct::IsQq: return unary(it, operation::isRational);
      case Construct::IsCc: return unary(it, operation::isComplex);
      case Construct::IsBool: return unary(it, operation::isBoolean);
      case Construct::IsSeq: return unary(it, operation::isSequence);
      case Construct::IsProperSeq: return unary(it, operation::isProperSequence);
      case Construct::IsEmpty: return unary(it, operation::isEmpty);
      case Construct::Rounding: return unary(it, operation::round);
      case Construct::Left: return unary(it, operation::left);
      case Construct::Right: return unary(it, operation::right);
      case Construct::Opposite: return unary(it, operation::opposite);
      case Construct::All: return unary(it, operation::all);
      case Construct::Any: return unary(it, operation::any);
      case Construct::Ref: return unary(it, operation::ref);
      case Construct::Deref: return unary(it, operation::deref);
      case Construct::Qq: return binary(it, operation::makeRational);
      case Construct::Cc: return binary(it, operation::makeComplex);
      case Construct::Pair: return binary(it, operation::makePair);
      case Construct::Assign: return binary(it, operation::assign);
      case Construct::Add:
        return binary<ZzSum>(it, hasExceptions() ? operation::addProper : operation::add);
      case Construct::Mul: return binary<ZzProduct>(it, operation::multiply);
      case Construct::Leq:
        return binary<ZzLessEqual>(
            it, hasExceptions() ? operation::lessOrEqualProper : operation::lessOrEqual);
      case Construct::Equal: return binary<ZzEqual>(it, operation::equal);
    }
    __builtin_unreachable();
  }

  [[gnu::noinline]] const Code* unary(const Use& it, UnaryOperation rule) {
    return make(code::Unary{rule, lowerField(it, 0), culpritOf(it)});
  }

  template <class FixnumOp = void>
  [[gnu::noinline]] const Code* binary(const Use& it, BinaryOperation rule) {
    const Code* left = lowerField(it, 0);
    const Code* right = lowerField(it, 1);
    const rt::Site* site = siteOf(code::Binary{rule, culpritOf(it)}, {it.span, it.span, it.span});
    if constexpr (std::is_void_v<FixnumOp>) {
      return make(rt::ByRule{left, right, site});
    } else {
      return Lowering::operation<FixnumOp>(left, right, site);
    }
  }

  [[gnu::noinline]] const Code* ifThenElse(const Use& it) {
    return conditional<code::If>(
        lowerField(it, 0), [&] { return lowerField(it, 1, it.position); },
        [&] { return lowerField(it, 2, it.position); });
  }

  [[gnu::noinline]] const Code* handle(const Use& it) {
    return make(code::Handle{lowerField(it, 0), lowerField(it, 1), lowerField(it, 2, it.position),
                             culpritOf(it), context_.trace});
  }

  [[gnu::noinline]] const Code* valueOf(const Use& it) {
    const auto name = nameIn(it[0]);
    if (!name) return malformed(it, "the name must be a string");
    rt::Binding* binding = scopes.find(*name);
    if (binding != nullptr) return contentsOf(*binding);
    return hasExceptions() ? trigger(it, "valof", "undefined variable")
                           : unbound({*name, it.span}, undefinedVariable);
  }

  [[gnu::noinline]] const Code* vars(const Use& it) {
    const auto name = nameIn(it[0]);
    const auto names = name ? std::vector{*name} : namesIn(it[0]);
    const Value list = name ? racket::makePair(it[1], rt::kNil) : it[1];
    if (!names || !racket::isList(list))
      return malformed(it, "it takes a string and a term, or a list of each");
    const rt::LocalVector<> terms = racket::elementsOf(list);
    if (terms.size() != names->size())
      return fault({ErrorKind::Runtime, "vars: length mismatch", it.span,
                    "there must be as many values as names"});
    if (hasExceptions() && repeatIn(*names)) return trigger(it, "vars", "duplicate identifier");
    const rt::Scopes::Block block(scopes);
    const std::uint32_t first = scopes.nextSlot();
    std::vector<const Code*> values;
    for (const Value term : terms) {
      values.push_back(lower(term, it.span, Position::Inner, it.placeOf(1, values.size())));
      scopes.newSlot();
    }
    declareInSlots(*names, first);
    const Code* code = lowerField(it, 2, it.position);
    for (std::uint32_t i = values.size(); i-- > 0;)
      code = guarded(make(rt::Bind{first + i, values[i], code}), i);
    return code;
  }

  [[gnu::noinline]] const Code* fun(const Use& it) {
    if (const Code* error = faultOfFun(it)) return error;
    if (const Code* error = faultOfClosure(it)) return error;
    const Function& function = resolveFun(it, freeVariablesIn(it.term));
    for (const rt::Capture& each : function.captures) scopes.liveness().read(each.from);
    return make(code::MakeFun{&function});
  }

  [[gnu::noinline]] const Code* recFuns(const Use& it) {
    if (!racket::isList(it[0])) return malformed(it, "it takes a list of funs");
    const rt::LocalVector<> terms = racket::elementsOf(it[0]);
    const auto useOf = [&](Value term) {
      return Use{term, spanOf(term, it.span), Position::Inner};
    };
    std::vector<Symbol> names;
    for (const Value term : terms) {
      if (!is(Construct::Fun, term)) return malformed(it, "it takes a list of funs");
      if (const Code* error = faultOfFun(useOf(term))) return error;
      names.push_back(*nameIn(field(term, 0)));
    }
    const rt::Scopes::Block block(scopes);
    const std::uint32_t first = scopes.nextSlot();
    for (std::size_t i = terms.size(); i-- > 0;) scopes.newSlot();
    declareInSlots(names, first, true);
    for (const Value term : terms) {
      if (const Code* error = faultOfClosure(useOf(term))) return error;
    }
    std::vector<const Function*> functions;
    for (const Value term : terms) {
      functions.push_back(&resolveFun(useOf(term), freeVariablesIn(term), first));
      for (const rt::Capture& each : functions.back()->captures) scopes.liveness().read(each.from);
    }
    return make(code::RecFuns{space.arena.keep(functions), first, lowerField(it, 1, it.position)});
  }

  // A closure that was written in the source evaluates to itself, and its entries are not
  // evaluated.
  [[gnu::noinline]] const Code* writtenClosure(const Use& it) {
    const auto entries = entriesOf(it[0]);
    if (!entries || !is(Construct::Fun, it[1]) || !nameIn(field(it[1], 0)) ||
        !namesIn(field(it[1], 1))) {
      return malformed(it, "it takes a list of (cons name value) and a fun");
    }
    std::vector<Symbol> names;
    for (const rt::Definition& entry : *entries) names.push_back(entry.name);
    const Function* function = nullptr;
    Resolver apart(context_);
    apart.resolveProgram(
        [&] {
          apart.declareInSlots(names, 1);
          function = &apart.resolveFun({it[1], it.span, Position::Inner}, names);
          return apart.constant(rt::kVoid);
        },
        names.size());
    rt::FlatClosure& closure = makeClosure(*function);
    for (std::size_t i = 0; i < function->captures.size(); ++i)
      rt::itemsOf(closure)[i] = (*entries)[function->captures[i].from.index - 1].value;
    rt::itemsOf(closure).back() = it.term;
    return constant(Value(&closure));
  }

  [[gnu::noinline]] const Code* call(const Use& it) {
    const Code* callee = lowerField(it, 0);
    if (!racket::isList(it[1]))
      return make(code::AndThen{callee, malformed(it, "its arguments must be in a list")});
    const rt::LocalVector<> terms = racket::elementsOf(it[1]);
    const auto name = is(Construct::ValueOf, it[0]) ? nameIn(field(it[0], 0)) : std::nullopt;
    const rt::Function* known = name ? functionNamed(*name) : nullptr;
    const bool isKnown = known != nullptr && known->arity == terms.size();
    ProcCall* procCall = nullptr;
    if (terms.empty() && !isKnown) {
      procCall = space.arena.make<ProcCall>(context_, it.span, ownNewest());
      scopes.liveness().readAll();
    }
    const rt::Arguments arguments = lowerArguments(terms.size(), it.span, [&](std::size_t i) {
      return lower(terms[i], it.span, Position::Inner, it.placeOf(1, i));
    });
    return isKnown ? knownCall(callee, *known, arguments, it.position)
                   : makeCall<code::Apply>(it.position, terms.size(), callee, arguments, procCall,
                                           culpritOf(it));
  }

  // Null if the fun can be evaluated.
  const Code* faultOfFun(const Use& it) {
    const auto parameters = namesIn(it[1]);
    if (!nameIn(it[0]) || !parameters)
      return malformed(it, "it takes a string and a list of strings");
    const auto repeat = repeatIn(*parameters);
    if (!repeat) return nullptr;
    if (hasExceptions()) return trigger(it, "fun", "duplicate argument identifier");
    return fault({ErrorKind::Runtime, "fun: duplicate argument " + quotedName(*repeat), it.span,
                  "its parameters must differ"});
  }

  // In 2021 a fun's free variables must be bound when it is evaluated, except those that only a
  // proc inside it uses.
  const Code* faultOfClosure(const Use& it) {
    const auto isUnbound = [&](Symbol name) { return scopes.find(name) == nullptr; };
    const bool lacksOne =
        hasExceptions() && std::ranges::any_of(freeVariablesIn(it.term), isUnbound) &&
        std::ranges::any_of(lexicallyFreeVariables(it.term), isUnbound, &Name::symbol);
    return lacksOne ? trigger(it, "closure", "undefined variable") : nullptr;
  }

  // The function captures every bound name of `kept`, even one that its code does not read, because
  // a proc may. Those in the slots from `firstSibling` on belong to the same rec-funs.
  const Function& resolveFun(const Use& it, std::span<const Symbol> kept,
                             std::uint32_t firstSibling = UINT32_MAX) {
    const std::vector<Symbol> parameters = *namesIn(it[1]);
    auto& function = newFunction<Function>(parameters.size(), it.span, *nameIn(it[0]));
    function.term = space.keep(it.term);
    std::vector<rt::Binding*> outer;
    for (const Symbol name : kept) {
      if (rt::Binding* binding = scopes.find(name)) outer.push_back(binding);
    }
    std::ranges::sort(outer, std::greater(), &rt::Binding::age);
    outer.erase(std::unique(outer.begin(), outer.end()), outer.end());
    const rt::Function* around = std::exchange(function_, &function);
    define(function, [&] {
      for (rt::Binding* binding : outer) scopes.locate(*binding);
      for (std::size_t i = outer.size(); i-- > 0;) {
        rt::Binding& own = scopes.declare(outer[i]->name, 0);
        own.place = outer[i]->place;
        own.function = outer[i]->function;
      }
      if (!function.name.empty()) scopes.declare(function.name, 0).function = &function;
      declareInSlots(parameters, 1);
      // Everything that a macro expands to has one place. The user never wrote those functions, so
      // a trace does not name them.
      if (spanOf(it[2]) != it.span) callee_ = &function;
      return lowerField(it, 2, Position::Tail);
    });
    function_ = around;
    const std::span<bool> isSibling = space.arena.makeArray<bool>(function.captures.size());
    std::ranges::transform(function.captures, isSibling.begin(), [&](const rt::Capture& each) {
      return !each.from.isCaptured && each.from.index >= firstSibling;
    });
    function.isSibling = isSibling;
    return function;
  }

  // If a name is repeated, the first one wins, so it is declared last.
  void declareInSlots(const std::vector<Symbol>& names, std::uint32_t first,
                      bool skipsEmpty = false) {
    for (std::uint32_t i = names.size(); i-- > 0;) {
      if (!skipsEmpty || !names[i].empty()) scopes.declare(names[i], first + i);
    }
  }

  const rt::Binding* ownNewest() const {
    const rt::Binding* newest = scopes.newest();
    return newest != nullptr && newest->functionDepth == scopes.functionDepth() ? newest : nullptr;
  }

  [[gnu::noinline]] const rt::Observation* observe(const Use& it, Span written) {
    const bool isConstant = evaluatesToItself(it.term);
    return space.arena.make<rt::Observation>(
        context_.trace, hasExceptions() ? &kObserved<Edition::Of2021> : &kObserved<Edition::Of2019>,
        isConstant && written != Span() ? spanOf(it.term, written) : it.span, space.keep(it.term),
        rt::ObservedScope{scopes.newest(), scopes.functionDepth()}, isConstant,
        std::exchange(callee_, nullptr));
  }

  const Culprit* culpritOf(Construct construct, Span span) {
    return space.arena.make<Culprit>(construct, span,
                                     hasExceptions() ? context_.handlers : nullptr);
  }
  const Culprit* culpritOf(const Use& it) { return culpritOf(constructOf(it.term), it.span); }

  [[gnu::noinline]] const Code* trigger(const Use& it, std::string_view word,
                                        std::string_view problem) {
    return make(code::Trigger{constant(makeException(word, problem)), culpritOf(it)});
  }

  const Code* fault(const Diagnostic& error) {
    return Lowering::fault([error] { return error; });
  }
  [[gnu::noinline]] const Code* malformed(std::string_view word, Span span, const char* label) {
    return fault(wrongType(word, span, label));
  }
  const Code* malformed(const Use& it, const char* label) {
    return malformed(signatureOf(constructOf(it.term), context_.edition).word, it.span, label);
  }

  // With `define`, a short file can build a term whose parts are shared a billion times. So a large
  // part that appears again in the same scope reuses its code.
  static constexpr std::size_t kWorthSharing = 1000;

  [[gnu::noinline]] const Code* lowerAgain(const SharingKey& place) {
    const auto found = shared_.find(place);
    if (found == shared_.end()) return nullptr;
    scopes.liveness().keepEverything();
    termCount_ += kWorthSharing;
    return found->second;
  }
  [[gnu::noinline]] void remember(const SharingKey& place, const Code* code) {
    shared_[place] = code;
  }

  ResolverContext context_;
  const rt::Function* function_ = nullptr;  // the innermost fun
  const rt::Function* callee_ = nullptr;    // whose body is about to be observed
  std::size_t termCount_ = 0;
  std::map<SharingKey, const Code*> shared_;
};

}  // namespace

Value resolve(Value term, const std::vector<Symbol>& names, Span span,
              const ResolverContext& context) {
  return Resolver(context).resolve(term, names, span, false);
}

Value resolveProc(Value proc, const std::vector<Symbol>& names, Span span,
                  const ResolverContext& context) {
  return Resolver(context).resolve(proc, names, span, true);
}

}  // namespace interpretar::fr
