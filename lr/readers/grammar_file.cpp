#include "lr/readers/grammar_file.hpp"

#include <boost/algorithm/string/trim.hpp>

namespace interpretar::lr {

bool GrammarFile::Declaration::setsPrecedence() const {
  const std::string& it = directive.text;
  return it == "%left" || it == "%right" || it == "%nonassoc" || it == "%binary" ||
         it == "%precedence";
}

std::string GrammarFile::Declaration::value() const {
  return words.empty() ? "" : boost::trim_copy_if(words.back().text, boost::is_any_of("\"{} \t\n"));
}

const GrammarFile::Declaration* GrammarFile::find(std::string_view directive,
                                                  std::string_view word) const {
  const auto found = std::find_if(declarations.rbegin(), declarations.rend(), [&](const auto& it) {
    return it.directive.text == directive &&
           (word.empty() || (!it.words.empty() && it.words[0].text == word));
  });
  return found != declarations.rend() ? &*found : nullptr;
}

std::string GrammarFile::setting(std::string_view name) const {
  const Declaration* it = find("%define", name);
  return it == nullptr ? "" : it->words.size() > 1 ? it->value() : "true";
}

std::vector<Word> GrammarFile::starts() const {
  std::vector<Word> words;
  for (const Declaration& it : declarations) {
    if (it.directive.text == "%start") words.insert(words.end(), it.words.begin(), it.words.end());
  }
  return words;
}

}  // namespace interpretar::lr
