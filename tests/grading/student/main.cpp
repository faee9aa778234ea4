#include <sys/resource.h>

#include <algorithm>
#include <cstdio>
#include <map>

#include "tests/grading/student/student.hpp"

namespace student {
namespace {

Node readDatum(Tokens& tokens) {
  const std::string openers = "([{";
  const std::string word = tokens.take();
  check(word.find_first_of(")]}") == std::string::npos, "Error: stray " + word);
  const std::size_t kind = openers.find(word);
  if (kind == std::string::npos) return {word};
  Node list;
  while (!tokens.take({")]}"[kind]})) list.parts.push_back(readDatum(tokens));
  return list;
}

}  // namespace

Tokens::Tokens(const std::string& text, const std::vector<std::string>& signs,
               bool (*isWordPart)(char)) {
  for (std::size_t at = 0; (at = text.find_first_not_of(" \t\n", at)) < text.size();) {
    const auto sign = std::ranges::find_if(
        signs, [&](const std::string& it) { return text.compare(at, it.size(), it) == 0; });
    std::size_t end = sign != signs.end() ? at + sign->size() : at;
    while (sign == signs.end() && end < text.size() && isWordPart(text[end])) ++end;
    check(end > at, "Illegal character in line 1");
    words_.push_back(text.substr(at, end - at));
    at = end;
  }
  words_.emplace_back();
}

std::string Tokens::take() {
  check(!peek().empty(), "Error: the program ends too soon");
  return words_[next_++];
}

bool Tokens::take(const std::string& word) {
  const bool isThere = peek() == word;
  next_ += isThere ? 1 : 0;
  return isThere;
}

bool isNumeral(const std::string& word) {
  const std::size_t start = word.starts_with('-') ? 1 : 0;
  return word.size() > start && word.find_first_not_of("0123456789", start) == std::string::npos;
}

Node readSExpression(const std::string& text) {
  Tokens tokens(text, {"(", ")", "[", "]", "{", "}"}, [](char letter) {
    return std::string_view("()[]{} \t\n").find(letter) == std::string_view::npos;
  });
  return readDatum(tokens);
}

}  // namespace student

int main(int argc, char** argv) {
  using namespace student;
  const std::map<std::string, std::string (*)(const std::string&, const Quirks&)> languages{
      {"melon", runMelon},
      {"lambda", runLambda},
      {"firstorder", runFirstOrder},
      {"flang", runFlang}};
  // A quirk may loop while it allocates.
  constexpr rlimit kMemory{256 << 20, 256 << 20};
  setrlimit(RLIMIT_AS, &kMemory);
  const Quirks quirk{{argv + 2, argv + argc}};
  std::string text;
  for (int letter = 0; (letter = std::getchar()) != EOF;) text += static_cast<char>(letter);
  try {
    std::puts(languages.at(argv[1])(text, quirk).c_str());
    return 0;
  } catch (const Error& error) {
    std::fprintf(quirk("errors-on-stderr") ? stderr : stdout, "%s\n", error.message.c_str());
    return quirk("errors-on-stderr") ? 1 : 0;
  }
}
