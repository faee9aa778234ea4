#include "ast/lambda.hpp"

#include "ast/outline.hpp"
#include "ast/writer.hpp"

namespace interpretar::lambda {
namespace {

const char* keywordOf(const Abstraction& it) {
  return it.passing == Passing::Lazy ? "lazy" : "lambda";
}

struct Describer : Outliner<Describer> {
  using Outliner::Outliner;

  void operator()(const Numeral& it, Span at) { node(it.digits, at); }
  void operator()(const Identifier& it, Span at) { node(it.name.text(), at); }
  void operator()(const Apply& it, Span at) { node("apply", at, it.function, it.argument); }
  void operator()(const Rec& it, Span at) { node("rec", at, it.self, it.body); }
  void operator()(const Let& it, Span at) { node("let", at, it.name, it.definition, it.body); }
  void operator()(const Abstraction& it, Span at) {
    node(keywordOf(it), at, it.parameter, it.body);
  }
};

struct SourceWriter : Writer<SourceWriter> {
  void operator()(const Numeral& it, Span /*at*/) { write(it.digits); }
  void operator()(const Identifier& it, Span /*at*/) { write(it.name.text()); }
  void operator()(const Apply& it, Span /*at*/) {
    write(
        "(", [&] { writeSpine(it); }, ")");
  }
  void operator()(const Rec& it, Span /*at*/) {
    write("rec ", it.self.symbol.text(), ".", it.body);
  }

  void operator()(const Abstraction& it, Span /*at*/) {
    write(keywordOf(it), " ", it.parameter.symbol.text(), ".", it.body);
  }

  void operator()(const Let& it, Span /*at*/) {
    write("let ", it.name.symbol.text(), " = ", it.definition, " in ", it.body, " end");
  }

  void writeSpine(const Apply& it) {
    const auto* inner = formOf<Apply>(it.function);
    write([&] { inner != nullptr ? writeSpine(*inner) : write(it.function); }, " ", it.argument);
  }
};

std::pair<std::string_view, std::size_t> describe(BuiltIn builtIn) {
  switch (builtIn) {
    case BuiltIn::Plus: return {"plus", 2};
    case BuiltIn::Neg: return {"neg", 1};
    case BuiltIn::Eq: return {"eq", 2};
    case BuiltIn::Lt: return {"lt", 2};
    case BuiltIn::If: return {"if", 3};
  }
  return {};
}

}  // namespace

std::string_view nameOf(BuiltIn builtIn) { return describe(builtIn).first; }
std::size_t arityOf(BuiltIn builtIn) { return describe(builtIn).second; }

Passing passingOf(BuiltIn builtIn, std::size_t parameter) {
  return builtIn == BuiltIn::If && parameter > 0 ? Passing::Lazy : Passing::Eager;
}

std::string toText(const Expr* expr) {
  SourceWriter writer;
  writer.write(expr);
  return writer.text();
}

void outline(const Program& program, Outline& outline) { Describer(outline).add(program.expr); }

}  // namespace interpretar::lambda
