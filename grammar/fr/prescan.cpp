#include "grammar/fr/prescan.hpp"

#include "grammar/fr/words.hpp"
#include "support/glance.hpp"

namespace interpretar::fr {
namespace {

bool isStruct(Lexemes form) {
  return headAt(form, 1) == "struct" || headAt(form, 1) == "define-struct";
}

}  // namespace

std::vector<bool> findCode(Lexemes form) {
  std::vector<bool> isCode(form.size(), false);
  for (std::size_t i = 0; i < form.size();) {
    isCode[i] = true;
    const std::string_view head = headAt(form, i);
    if (head == "require" || head == "provide") {
      i = sexpr::endOfDatum(form, i - 1);
    } else {
      const bool quotes = head == "quote" || form[i].kind == sexpr::Lexeme::Kind::QuoteMark;
      i = quotes ? sexpr::endOfDatum(form, i + 1) : i + 1;
    }
  }
  return isCode;
}

bool isInterpreter(Lexemes form) {
  const std::string_view head = headAt(form, 1);
  if (head == "define") {
    const std::string_view value = headAt(form, 4);
    return (form.size() > 2 && form[2].kind == sexpr::Lexeme::Kind::Open) || value == "lambda" ||
           value == "λ";
  }
  return isStruct(form) || head.starts_with("define-syntax") || head.starts_with("define/");
}

bool definesFri(Source& source) {
  while (source.readMore(kMaxSourceBytes)) {
  }
  return sexpr::seemsToDefine(source.text(source.span()), "fri");
}

std::optional<Edition> editionWith(Symbol word) {
  const bool isOld = findTermWord(word, Edition::Of2019) != nullptr;
  const bool isNew = findTermWord(word, Edition::Of2021) != nullptr;
  if (isOld == isNew) return std::nullopt;
  return isOld ? Edition::Of2019 : Edition::Of2021;
}

Edition EditionFinder::editionOf(Lexemes form) {
  if (decided_) return *decided_;
  const std::vector<bool> isCode = isInterpreter(form) ? std::vector<bool>() : findCode(form);
  for (std::size_t i = 0; i < isCode.size() && !decided_; ++i) {
    if (isCode[i] && isHead(form, i) && !defined_.contains(form[i].symbol()))
      decided_ = editionWith(form[i].symbol());
  }
  noteDefinition(form);
  return decided_.value_or(ofStructs_.value_or(Edition::Of2019));
}

void EditionFinder::noteDefinition(Lexemes form) {
  if (form.size() < 4) return;
  const Symbol name = form[isHead(form, 3) ? 3 : 2].symbol();
  if (isStruct(form)) {
    if (!ofStructs_) ofStructs_ = editionWith(name);
  } else if (headAt(form, 1).starts_with("define")) {
    defined_.insert(name);
  }
}

}  // namespace interpretar::fr
