#include "eval/flang/printer.hpp"

#include "ast/sexpr/atom_text.hpp"
#include "eval/flang/fast/code.hpp"
#include "eval/flang/fast/term.hpp"
#include "eval/flang/values.hpp"
#include "eval/racket/number_text.hpp"
#include "support/unicode.hpp"
#include "support/visit.hpp"

namespace interpretar::flang {
namespace {

using rt::Value;

// Stops soon after `limit` bytes.
class Printer {
 public:
  explicit Printer(std::size_t limit) : limit_(limit) {}

  void write(Value value) {
    checkStack();
    value = rt::peek(value);
    if (text.size() > limit_) return;
    if (value.isPair()) return writeForm(Cons{}, value.asPair().head, value.asPair().tail);
    if (value.is<Suspended>()) return write(value.as<Suspended>().code);
    if (value.is<rt::FlatClosure>())
      return write(static_cast<const code::Function&>(rt::functionOf(value)).source);
    if (value.is<Term>()) return writeLike(value.as<Term>().origin, value.as<Term>().parts);
    writeAtom(value);
  }

  void write(const Expr* expr) {
    checkStack();
    if (text.size() <= limit_) writeLike(expr, partsOf(expr));
  }

  std::string text;

 private:
  // The form and names of `origin`, with these parts.
  template <class Part>
  void writeLike(const Expr* origin, const std::array<Part, 2>& parts) {
    std::visit([&](const auto& it) { writeForm(it, parts[0], parts[1]); }, origin->form);
  }

  void writeForm(const Number& it, auto /*first*/, auto /*second*/) {
    writeAtom(*racket::number::parse(it.text));
  }
  void writeForm(const Identifier& it, auto /*first*/, auto /*second*/) { writeName(it.name); }
  void writeForm(const Arithmetic& it, auto first, auto second) {
    form(nameOf(it.op), first, second);
  }
  void writeForm(const Call& /*it*/, auto first, auto second) { form("call", first, second); }
  void writeForm(const Cons& /*it*/, auto first, auto second) { form("cons", first, second); }
  void writeForm(const Select& it, auto first, auto /*second*/) { form(nameOf(it.part), first); }

  void writeForm(const With& it, auto definition, auto body) {
    text += "{with {";
    writeName(it.name.symbol);
    finish(definition);
    finish(body);
  }

  void writeForm(const Fun& it, auto body, auto /*second*/) {
    text += "{fun {";
    writeName(it.parameter.symbol);
    finish();
    finish(body);
  }

  void form(std::string_view head, auto... parts) {
    text += '{';
    text += head;
    finish(parts...);
  }

  void finish(auto... parts) {
    ((text += ' ', write(parts)), ...);
    text += '}';
  }

  [[gnu::noinline]] void writeName(Symbol name) {
    text += sexpr::writeSymbol(abbreviate(name.text(), limit_));
  }

  [[gnu::noinline]] void writeAtom(Value value) {
    text += value.is<rt::Thunk>() ? "…"
            : limit_ == SIZE_MAX  ? racket::number::toString(value)
                                  : racket::number::toBriefString(value);
  }

  std::size_t limit_;
};

std::string cutTo(std::size_t width, auto thing) {
  constexpr std::size_t kLongestCharacter = 4;
  Printer printer(kLongestCharacter * width);
  printer.write(thing);
  return abbreviate(printer.text, width);
}

}  // namespace

std::string show(Value value) {
  Printer printer(SIZE_MAX);
  printer.write(value);
  return std::move(printer.text);
}

std::string showBriefly(Value value) { return cutTo(kTraceWidth, value); }
std::string toText(const Expr* expr) { return cutTo(kCodeWidth, expr); }

}  // namespace interpretar::flang
