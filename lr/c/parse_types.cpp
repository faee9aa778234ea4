#include "lr/c/parser.hpp"
#include "support/scoped_value.hpp"

namespace interpretar::lr::c {
namespace {

bool isQualifier(const Token& token) {
  return isOneOf(token.text, {"const", "constexpr", "static", "extern", "typedef", "register",
                              "inline", "virtual", "explicit", "friend", "mutable"});
}

// `words` are such as `unsigned long int`.
const Type* basicType(const std::vector<std::string_view>& words, Arena& arena) {
  const auto has = [&](std::string_view word) { return std::ranges::count(words, word) > 0; };
  if (has("void") || has("volatile") || (has("long") && has("double"))) return &kUnknownType;
  if (has("float") || has("double")) return arena.make<Type>(Type{.bytes = has("float") ? 4 : 8});
  if (has("_Bool")) return &kBool;
  const int bytes = has("char") ? 1 : has("short") ? 2 : has("long") ? 8 : 4;
  return arena.make<Type>(Type{Type::Kind::Integer, bytes, 8 * bytes, !has("unsigned")});
}

}  // namespace

bool Parser::isTypeWord(const Token& token) {
  return isQualifier(token) ||
         isOneOf(token.text,
                 {"int", "char", "long", "short", "unsigned", "signed", "_Bool", "void", "float",
                  "double", "auto", "volatile", "struct", "enum", "union", "class"});
}

// Whether the name here is a type's. If not, it is the one that is being declared, as in main().
bool Parser::seesType() {
  const ScopedValue here(at_, at_);
  const Meaning* meaning = meaningOf(takeName(true));
  return peek().isWord() || isOneOf(peek().text, {"*", "&", "&&"}) ||
         (meaning != nullptr && meaning->kind == Meaning::Kind::Type && !peek().is("("));
}

Parser::Specifiers Parser::specifiers(Place place) {
  const ScopedValue nesting(depth_, deeper());
  Specifiers it;
  std::vector<std::string_view> words;
  const Type* named = nullptr;
  while (peek().isWord()) {
    const std::string_view word = peek().text;
    if (!isTypeWord(peek())) {
      if (named != nullptr || !words.empty() || (place != Place::Parameters && !seesType())) break;
      const QualifiedName name = takeName(true);
      const Meaning* meaning = meaningOf(name);
      const bool isKnown = meaning != nullptr && meaning->kind == Meaning::Kind::Type;
      named = isKnown ? meaning->type : &kUnknownType;
      it.className = named->isScalar() ? "" : name.word.text;
    } else if (isQualifier(advance())) {
      it.isConstant = it.isConstant || word.starts_with("const");
      it.isStatic = it.isStatic || word == "static";
      it.isExtern = it.isExtern || word == "extern";
      it.isTypedef = it.isTypedef || word == "typedef";
    } else if (isOneOf(word, {"struct", "union", "class", "enum"})) {
      named = taggedType(word, it.className);
    } else {
      words.push_back(word);
    }
  }
  it.isAuto = words == std::vector<std::string_view>{"auto"};
  it.type = named == nullptr ? basicType(words, arena_) : words.empty() ? named : &kUnknownType;
  return it;
}

const Type* Parser::taggedType(std::string_view keyword, std::string_view& tag) {
  const bool isScoped = keyword == "enum" && (take("class") || take("struct"));
  tag = peek().isWord() ? takeName(true).word.text : "";
  const bool hasBase = take("final") || peek().is(":");
  while (hasBase && !peek().is("{")) advance();
  Type* type = peek().is("{") ? nullptr : scopes_.findTag(tag);
  if (type == nullptr) type = scopes_.declareTag(tag, arena_);
  // In C++ the tag alone names the type.
  if (!tag.empty() && scopes_.find(tag) == nullptr)
    scopes_.declare(tag, {Meaning::Kind::Type, type});
  if (!take("{")) return type;
  if (keyword == "enum") {
    const Type* values = enumerators(isScoped);
    if (!hasBase) *type = *values;
    return type;
  }

  const Scopes::Inner scope(scopes_);
  std::vector<Field> fields;
  bool isPlain = !hasBase && keyword != "class";
  while (!take("}")) {
    if (atEnd()) throw Unreadable();
    if (peek(1).is(":") && isOneOf(peek().text, {"public", "private", "protected"})) at_ += 2;
    if (peek().is("}") || take(";")) continue;
    const std::size_t before = fields.size();
    const Node* it = orOpaque([&] { return declaration(Place::Class, &fields); });
    isPlain = isPlain && !it->is(Kind::Opaque) && fields.size() > before;
  }
  if (isPlain)
    *type =
        aggregateOf(keyword == "union" ? Type::Kind::Union : Type::Kind::Struct, fields, arena_);
  return type;
}

const Type* Parser::enumerators(bool isScoped) {
  std::optional<Scopes::Inner> scope;
  if (isScoped) scope.emplace(scopes_);
  const Type* type = &kEnum;
  for (std::optional<long> next = 0; !take("}"); take(",")) {
    const Token& name = advance();
    if (const Node* value = take("=") ? assignment() : nullptr)
      next = value->is(Kind::Number) ? std::optional(value->number) : std::nullopt;
    if (next && convertInteger(*next, kInt) != next) next.reset();
    type = !next || type == &kUnknownType ? &kUnknownType : *next < 0 ? &kInt : type;
    scopes_.declare(name.text, {.kind = Meaning::Kind::Constant, .constant = next});
    if (next) ++*next;
  }
  return type;
}

const Type* Parser::dimensions(const Type* element) {
  const ScopedValue nesting(depth_, deeper());
  if (!take("[")) return element;
  const Node* length = upTo("]");
  const bool isKnown = length != nullptr && length->is(Kind::Number);
  return arrayOf(dimensions(element), isKnown ? std::optional(length->number) : std::nullopt,
                 arena_);
}

Parser::Declarator Parser::declarator(const Specifiers& base, Place place) {
  const ScopedValue nesting(depth_, deeper());
  Declarator it{.type = base.type, .isConstant = base.isConstant};
  while (isOneOf(peek().text, {"*", "&", "&&", "const", "restrict", "__restrict"})) {
    const Token& sign = advance();
    if (sign.is("*")) it.type = pointerTo(it.type, arena_);
    if (sign.is("*") || sign.is("const")) it.isConstant = sign.is("const");
    it.isReference = it.isReference || sign.text.starts_with('&');
  }
  if (it.isReference) it.type = &kUnknownType;
  if (peek().is("(") && peek(1).is("*")) {  // a pointer to a function or to an array
    advance();
    it = {declarator(base, place).name, &kUnknownType, false};
    for (expect(")"); isOneOf(peek().text, {"(", "["});) skipPiece();
    return it;
  }
  if (place == Place::Class) take("~");
  if (peek().isWord() || place != Place::Parameters) it.name = takeName(false);
  it.isOpenArray = peek().is("[") && (peek(1).is("]") || place == Place::Parameters);
  if (it.isOpenArray) skipPiece();
  it.type = dimensions(it.type);
  // In a block, `Name x(…)` calls a constructor.
  it.isFunction = peek().is("(") && (place != Place::Block || base.className.empty());
  for (const bool hasList = it.isFunction && take("("); hasList && !take(")");) {
    if (take("...")) continue;
    const bool isOldStyle = peek().isWord() && !isTypeWord(peek()) && !seesType();
    Declarator parameter =
        declarator(isOldStyle ? Specifiers() : specifiers(Place::Parameters), Place::Parameters);
    if (parameter.isOpenArray) parameter.type = pointerTo(parameter.type, arena_);
    parameter.type = parameter.isFunction ? &kUnknownType : decayed(parameter.type);
    if (take("=")) assignment();
    if (!peek().is(")")) expect(",");
    it.parameters.push_back(std::move(parameter));
  }
  return it;
}

const Type* Parser::typeName() {
  const Declarator it = declarator(specifiers(Place::Parameters), Place::Parameters);
  if (it.isFunction || !it.name.word.text.empty()) throw Unreadable();
  return it.isOpenArray ? &kUnknownType : it.type;
}

}  // namespace interpretar::lr::c
