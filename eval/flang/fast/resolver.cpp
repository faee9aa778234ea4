#include "eval/flang/fast/resolver.hpp"

#include "eval/flang/errors.hpp"
#include "eval/flang/fast/code.hpp"
#include "eval/racket/number_text.hpp"
#include "eval/runtime/fast/lowering.hpp"

namespace interpretar::flang {
namespace {

using rt::Code;
using rt::Holder;
using rt::Position;

class Resolver : public rt::Lowering<Resolver, code::Node> {
 public:
  Resolver(Model model, rt::Workspace& workspace) : Lowering(workspace), model_(model) {
    thunksRunOnce = true;
  }

  rt::Resolved resolve(const Expr* program) {
    return resolveProgram([&] { return lower(program); });
  }

  const Code* operator()(const Number& it, Span /*at*/, Position /*position*/) {
    return constant(*racket::number::parse(it.text));
  }

  const Code* operator()(const Identifier& it, Span at, Position position) {
    if (model_ == Model::Dynamic) return make(rt::DynamicRead{{it.name, at}});
    rt::Binding* binding = scopes.find(it.name);
    if (binding == nullptr)
      return unbound({it.name, at}, model_ == Model::Subst ? freeIdentifier : noBinding);
    return readValue(*binding, at, position);
  }

  const Code* operator()(const Arithmetic& it, Span at, Position /*position*/) {
    const Code* left = lower(it.left);
    const Code* right = lower(it.right);
    const rt::Site* site = siteOf(it.op, {at, it.left->span, it.right->span});
    switch (it.op) {
      case Operator::Add: return operation<rt::Sum>(left, right, site);
      case Operator::Subtract: return operation<rt::Difference>(left, right, site);
      case Operator::Multiply: return operation<rt::Product>(left, right, site);
      case Operator::Divide: return make(rt::ByRule{left, right, site});
    }
    __builtin_unreachable();
  }

  const Code* operator()(const With& it, Span /*at*/, Position position) {
    const Code* value = operand(it.definition);
    const auto body = [&] { return lower(it.body, position); };
    if (model_ != Model::Dynamic) return let(it.name.symbol, value, body, holder());
    return inExtent(make(rt::DynamicBind{it.name.symbol, value, body()}), position);
  }

  const Code* operator()(const Fun& it, Span at, Position /*position*/) {
    auto& function = newFunction<code::Function>(1, at);
    function.source = space.arena.make<Expr>(at, it);
    define(function, [&] {
      if (model_ == Model::Dynamic) {
        return make(rt::DynamicBind{it.parameter.symbol, make(rt::Local{1}),
                                    lower(it.body, Position::Tail)});
      }
      scopes.declare(it.parameter.symbol, 1, holder());
      return lower(it.body, Position::Tail);
    });
    return closure(function);
  }

  const Code* operator()(const Call& it, Span at, Position position) {
    const Code* function = lower(it.function);
    const rt::Arguments argument =
        lowerArguments(1, at, [&](std::size_t) { return operand(it.argument); });
    if (position == Position::Tail)
      return make(code::Call<Position::Tail>{function, argument, it.function->span});
    const Code* call = make(code::Call<Position::Inner>{function, argument, it.function->span});
    return model_ == Model::Dynamic ? inExtent(call, position) : call;
  }

  const Code* operator()(const Cons& it, Span /*at*/, Position /*position*/) {
    return make(code::Cons{operand(it.first), operand(it.second)});
  }

  const Code* operator()(const Select& it, Span at, Position position) {
    const Code* part = make(code::Select{it.part, lower(it.pair), it.pair->span});
    return model_ == Model::Lazy ? force(part, at, position) : part;
  }

 private:
  Holder holder() const { return model_ == Model::Lazy ? Holder::Thunk : Holder::None; }

  // The code for an operand of a `with`, a call or a pair. Under `lazy` it makes a promise.
  const Code* operand(const Expr* expr) {
    if (model_ != Model::Lazy || formOf<Fun>(expr) != nullptr || formOf<Number>(expr) != nullptr) {
      return lower(expr);
    }
    const auto* identifier = formOf<Identifier>(expr);
    return lowerByNeed(expr, identifier != nullptr ? scopes.find(identifier->name) : nullptr);
  }

  Model model_;
};

}  // namespace

rt::Resolved resolve(const Expr* program, Model model, rt::Workspace& space) {
  return Resolver(model, space).resolve(program);
}

}  // namespace interpretar::flang
