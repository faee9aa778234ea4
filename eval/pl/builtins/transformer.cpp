// make-transformer. The macro code in grammar/ works on data, so values are converted to data and
// back.

#include "eval/pl/builtins.hpp"
#include "eval/racket/number_text.hpp"

namespace interpretar::pl {
namespace {

// A small value may share its parts so often that its copy would never end.
constexpr std::size_t kMostData = 4'000'000;

struct ValueToDatum {
  const Arguments& a;
  Arena arena = {};
  std::size_t made = 0;

  const Datum* datumOf(Value value) {
    checkStack();
    if (value.isSymbol()) return make(value.asSymbol());
    if (value.isCharacter()) return make(sexpr::Character{value.asCharacter()});
    if (value == rt::kTrue || value == rt::kFalse) return make(sexpr::Boolean{value == rt::kTrue});
    if (racket::isNumber(value))
      return make(sexpr::Number{arena.keep(racket::number::toString(value))});
    if (value.is<racket::String>()) return make(sexpr::String{arena.keep(racket::textOf(value))});
    if (value.is<racket::Box>()) return make(sexpr::Box{datumOf(value.as<racket::Box>().contents)});
    if (value.is<racket::Vector>())
      return make(sexpr::Vector{dataOf(rt::itemsOf(value.as<racket::Vector>()))});
    if (!value.isPair() && value != rt::kNil) a.violate("an s-expression", value);
    const sexpr::Data items = dataOf(racket::elementsOf(value));
    while (value.isPair()) value = value.asPair().tail;
    return make(sexpr::List{items, value == rt::kNil ? nullptr : datumOf(value)});
  }

  sexpr::Data dataOf(rt::Values values) {
    const auto data = arena.makeArray<const Datum*>(values.size());
    for (std::size_t i = 0; i < values.size(); ++i) data[i] = datumOf(values[i]);
    return data;
  }

  template <class Form>
  const Datum* make(Form form) {
    if (++made > kMostData)
      fail(limitReached(formatted("a transformer takes at most {} items", kMostData)));
    return arena.make<Datum>(Span{}, form);
  }
};

// The macro code raises syntax errors with no place. This turns them into run-time errors.
void atRunTime(const std::function<void()>& step) {
  auto error = catchProgramError(step);
  if (error)
    fail({ErrorKind::Runtime, std::move(error->headline), currentPlace, std::move(error->label)});
}

Value transform(const Arguments& a) {
  ValueToDatum data{a};
  const Datum* result = nullptr;
  atRunTime([&] {
    result = currentModule.transform(data.datumOf(a.kept()[0]), data.datumOf(a.kept()[1]),
                                     data.datumOf(a[0]), data.arena);
  });
  return racket::toValue(result);
}

Value makeTransformer(const Arguments& a) {
  ValueToDatum data{a};
  atRunTime(
      [&] { currentModule.checkTransformer(data.datumOf(a[0]), data.datumOf(a[1]), data.arena); });
  return makePrimitive({"transformer", 1, 1, transform}, a);
}

constexpr auto kTransformerTable =
    std::to_array<Primitive>({{"make-transformer", 2, 2, makeTransformer}});

}  // namespace

Primitives transformerPrimitives() { return kTransformerTable; }

}  // namespace interpretar::pl
