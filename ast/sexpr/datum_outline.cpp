#include "ast/sexpr/datum_outline.hpp"

#include "support/unicode.hpp"
#include "support/view_limits.hpp"
#include "support/visit.hpp"

namespace interpretar::sexpr {
namespace {

struct Writer {
  std::string text;

  void write(const Datum* datum) {
    if (text.size() <= kTraceWidth) std::visit(*this, datum->form);
  }

  void operator()(const Number& it) { text += it.text; }
  void operator()(const Boolean& it) { text += it.value ? "#t" : "#f"; }
  void operator()(const Symbol& it) { text += it.text(); }
  void operator()(const Character& it) { text += "#\\" + toUtf8({&it.code, 1}); }
  void operator()(const Vector& it) { text += '#', (*this)(List{it.items}); }
  void operator()(const Box& it) { text += "#&", write(it.contents); }

  void operator()(const String& it) {
    text += '"';
    for (const char byte : abbreviate(it.text, kTraceWidth)) {
      const auto escape = kEscapedCharacters.find(byte);
      text += escape == std::string_view::npos ? std::string{byte}
                                               : std::string{'\\', kEscapeLetters[escape]};
    }
    text += '"';
  }

  void operator()(const List& it) {
    text += '(';
    for (std::size_t i = 0; i < it.items.size() && text.size() <= kTraceWidth; ++i) {
      if (i > 0) text += ' ';
      write(it.items[i]);
    }
    if (it.tail != nullptr) text += " . ", write(it.tail);
    text += ')';
  }
};

}  // namespace

std::string labelOf(const Datum* datum, bool isQuoted) {
  const bool needsQuote = formOf<Symbol>(datum) != nullptr || formOf<List>(datum) != nullptr;
  Writer writer{isQuoted && needsQuote ? "'" : ""};
  writer.write(datum);
  return writer.text;
}

}  // namespace interpretar::sexpr
