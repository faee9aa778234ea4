#include "eval/flang/printer.hpp"

#include "ast/sexpr/atom_text.hpp"
#include "eval/flang/fast/code.hpp"
#include "eval/flang/fast/term.hpp"
#include "eval/racket/number_text.hpp"
#include "support/unicode.hpp"
#include "support/visit.hpp"

namespace interpretar::flang {
namespace {

using rt::Value;

// Stops soon after `limit` bytes.
struct Printer {
  std::size_t limit;
  std::string text = {};

  void write(Value value) {
    checkStack();
    value = rt::peek(value);
    if (text.size() > limit) return;
    if (value.isPair()) return form("cons", {value.asPair().head, value.asPair().tail});
    if (value.is<rt::FlatClosure>()) return write(textOf(value));
    if (value.is<Term>()) return dispatch(*this, value.as<Term>().origin->form, &value.as<Term>());
    writeAtom(value);
  }

  void operator()(const Number& it, const Term* /*term*/) { text += it.text; }
  void operator()(const Identifier& it, const Term* /*term*/) { writeName(it.name); }
  void operator()(const Arithmetic& it, const Term* term) { form(nameOf(it.op), term->parts); }
  void operator()(const Call& /*it*/, const Term* term) { form("call", term->parts); }
  void operator()(const Cons& /*it*/, const Term* term) { form("cons", term->parts); }
  void operator()(const Select& it, const Term* term) { form(nameOf(it.part), term->parts); }

  void operator()(const With& it, const Term* term) {
    text += "{with {";
    writeName(it.name.symbol);
    finish({term->parts[0]});
    finish({term->parts[1]});
  }

  void operator()(const Fun& it, const Term* term) {
    text += "{fun {";
    writeName(it.parameter.symbol);
    text += '}';
    finish(term->parts);
  }

 private:
  static Value textOf(Value closure) {
    const auto& function = static_cast<const code::Function&>(rt::functionOf(closure));
    Value& term = function.text.as<rt::Cell>().contents;
    if (term == rt::kUnassigned) term = toTerm(function.source);
    return term;
  }

  void form(std::string_view head, std::array<Value, 2> parts) {
    text += '{';
    text += head;
    finish(parts);
  }

  void finish(std::array<Value, 2> parts) {
    for (const Value part : parts) {
      if (part == rt::kUnassigned) continue;
      text += ' ';
      write(part);
    }
    text += '}';
  }

  [[gnu::noinline]] void writeName(Symbol name) { text += sexpr::writeSymbol(name.text()); }

  [[gnu::noinline]] void writeAtom(Value value) {
    text += value.is<rt::Thunk>() ? "…"
            : limit == SIZE_MAX   ? racket::number::toString(value)
                                  : racket::number::toBriefString(value);
  }
};

}  // namespace

std::string show(Value value) {
  Printer printer{SIZE_MAX};
  runDeepPass([&] { printer.write(value); });
  return std::move(printer.text);
}

std::string showBriefly(Value value) {
  Printer printer{4 * kTraceWidth};
  printer.write(value);
  return abbreviate(printer.text, kTraceWidth);
}

}  // namespace interpretar::flang
