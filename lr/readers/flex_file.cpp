#include "lr/readers/flex_file.hpp"

#include <boost/algorithm/string/predicate.hpp>
#include <utility>

#include "lr/readers/cursor.hpp"
#include "support/format.hpp"
#include "support/unicode.hpp"

namespace interpretar::lr {
namespace {

bool isNamePart(char letter) { return isWordPart(letter) || letter == '-'; }

std::vector<std::string> namesIn(std::string_view text) {
  std::vector<std::string> names;
  for (Cursor cursor(text, 0); !cursor.atEnd(); cursor.advance()) {
    const auto name = cursor.takeWhile([](char it) { return isNamePart(it) || it == '*'; });
    if (!name.empty()) names.emplace_back(name);
  }
  return names;
}

// It follows Flex's own scanner, also where that differs from C: Flex knows no // comments.
class FlexFileReader {
 public:
  FlexFileReader(std::string_view text, std::uint32_t base, FlexFile& file)
      : in_(text, base), counted_(in_), file_(file) {}

  void read() {
    while (!in_.atEnd() && !in_.sees("%%")) readDefinition();
    in_.skipPast("\n");
    while (isSpace(in_.peek()) || in_.sees("%{")) readCode(file_.entryCode);
    while (!in_.atEnd() && !in_.sees("%%")) readRuleLine();
    in_.skipPast("\n");
    const std::uint32_t begin = in_.offset();
    in_.advance(in_.rest().size());
    file_.code.push_back(in_.spanFrom(begin));
  }

 private:
  std::string_view takeLine() {
    const std::string_view line = in_.takeWhile([](char it) { return it != '\n'; });
    in_.advance();
    return line;
  }

  // Indented lines, or a %{ block.
  void readCode(std::vector<Span>& code) {
    const bool isBlock = in_.take("%{");
    const std::uint32_t begin = in_.offset();
    if (isBlock) in_.skipTo("\n%}");
    while (!isBlock && isSpace(in_.peek())) takeLine();
    code.push_back(in_.spanFrom(begin));
    if (in_.take("\n%}")) takeLine();
  }

  void readDefinition() {
    if (isSpace(in_.peek()) || in_.sees("%{")) return readCode(file_.code);
    if (in_.takeBlockComment()) return void(in_.takeWhile(isBlank));
    if (in_.take("%top")) {
      in_.skipPast("{");
      const std::uint32_t begin = in_.offset();
      for (int depth = 1; !in_.atEnd() && (depth > 1 || in_.peek() != '}'); in_.advance())
        depth += in_.peek() == '{' ? 1 : in_.peek() == '}' ? -1 : 0;
      file_.code.push_back(in_.spanFrom(begin));
    }
    noteNamedPattern(in_);
    const std::string_view line = takeLine();
    std::ranges::move(optionsInLine(line), std::back_inserter(file_.options));
    if (line.starts_with("%array")) file_.options.emplace_back("array");
    if (!boost::istarts_with(line, "%s") && !boost::istarts_with(line, "%x")) return;
    const std::vector<std::string> names = namesIn(line);
    file_.conditions.insert(file_.conditions.end(), names.begin() + 1, names.end());
  }

  void noteNamedPattern(Cursor line) {
    const std::string name(line.takeWhile(isNamePart));
    if (name.empty() || line.takeWhile(isBlank).empty()) return;
    const std::uint32_t begin = line.offset();
    line.skipTo("\n");
    file_.definitions[name] = line.spanFrom(begin);
  }

  void readRuleLine() {
    if (waiting_.empty()) firstLine_ = in_.offset();
    in_.takeWhile(isBlank);
    if (in_.atEnd() || in_.take("\n")) return;
    if (in_.sees("/*") || in_.sees("%{")) return void(readAction());
    if (!scopes_.empty() && in_.take("}")) {
      scopes_.pop_back();
      return void(readAction());
    }
    const std::uint32_t begin = in_.offset();
    if (in_.sees("<") && !in_.sees("<<")) in_.skipPast(">");
    std::vector<std::string> conditions = namesIn(in_.textFrom(begin));
    if (!scopes_.empty()) std::ranges::copy(scopes_.back(), std::back_inserter(conditions));
    if (in_.peek() == '{' && !isNamePart(in_.peek(1))) {
      in_.advance();
      scopes_.push_back(std::move(conditions));
      return void(readAction());
    }
    readRule(begin, std::move(conditions));
  }

  void readRule(std::uint32_t begin, std::vector<std::string> conditions) {
    // Flex numbers an <<EOF>> rule that no start condition is left for, though it never matches.
    const bool isForEnd =
        boost::istarts_with(in_.rest(), "<<EOF>>") &&
        (!conditions.empty() || !std::ranges::all_of(file_.conditions, [&](const std::string& it) {
          return file_.endRuleFor(it).has_value();
        }));
    skipPattern();
    std::vector<FlexRule>& list = isForEnd ? file_.endRules : file_.rules;
    list.push_back({std::string(in_.textFrom(begin)),
                    in_.spanFrom(begin),
                    lineOf(begin),
                    {},
                    std::move(conditions)});
    waiting_.emplace_back(&list, list.size() - 1);
    in_.takeWhile(isBlank);
    if (in_.sees("|")) return void(takeLine());
    const Span action = readAction();
    for (const auto& [rules, index] : std::exchange(waiting_, {})) {
      (*rules)[index].action = action;
      (*rules)[index].lines = in_.spanFrom(firstLine_);
    }
  }

  void skipPattern() {
    int spaciousGroups = 0;  // inside (?x: ), blanks do not end the pattern
    while (!in_.atEnd() && (spaciousGroups > 0 || !isSpace(in_.peek()))) {
      const char letter = in_.peek();
      if (letter == '"') {
        in_.skipQuoted();
      } else if (letter == '[') {
        skipClass();
      } else if (in_.take("(?#")) {
        in_.skipPast(")");
      } else if (spaciousGroups == 0 && in_.take("(?")) {
        spaciousGroups = in_.takeWhile(isWordPart).find('x') != std::string_view::npos ? 1 : 0;
      } else if (spaciousGroups == 0 || !in_.takeBlockComment()) {
        if (spaciousGroups > 0) spaciousGroups += letter == '(' ? 1 : letter == ')' ? -1 : 0;
        in_.advance(letter == '\\' ? 2 : 1);
      }
    }
  }

  void skipClass() {
    in_.advance();
    in_.take("^");
    in_.take("]");
    while (!in_.atEnd() && !in_.sees("\n") && !in_.take("]")) {
      Cursor named = in_;
      const auto isInName = [](char it) { return isWordPart(it) || it == '^'; };
      if (named.take("[:") && !named.takeWhile(isInName).empty() && named.take(":]")) {
        in_ = named;
      } else {
        in_.advance(in_.peek() == '\\' ? 2 : 1);
      }
    }
  }

  Span readAction() {
    const bool isBlock = in_.take("%{");
    const std::uint32_t begin = in_.offset();
    if (isBlock) in_.skipTo("%}");
    for (int depth = 0; !isBlock && !in_.atEnd() && (depth > 0 || in_.peek() != '\n');)
      depth += in_.skipCodePiece();
    const Span action = in_.spanFrom(begin);
    takeLine();
    return action;
  }

  // The offsets come in rising order.
  std::size_t lineOf(std::uint32_t offset) {
    for (; counted_.offset() < offset; counted_.advance()) line_ += counted_.peek() == '\n' ? 1 : 0;
    return line_;
  }

  Cursor in_;
  Cursor counted_;
  std::size_t line_ = 1;
  std::uint32_t firstLine_ = 0;  // where the rules in waiting_ start
  FlexFile& file_;
  std::vector<std::vector<std::string>> scopes_;
  std::vector<std::pair<std::vector<FlexRule>*, std::size_t>> waiting_;  // for their action
};

}  // namespace

FlexFile::FlexFile(std::string_view text, std::uint32_t base) {
  FlexFileReader(text, base, *this).read();
}

std::string FlexFile::describeRule(int rule) const {
  constexpr std::size_t kLongestPattern = 32;
  if (isDefaultRule(rule)) return "Flex's default rule";
  const FlexRule& it = rules[rule - 1];
  return formatted("line {}: {}", it.line,
                   withVisibleControls(abbreviate(it.pattern, kLongestPattern)));
}

std::optional<std::size_t> FlexFile::endRuleFor(const std::string& condition) const {
  for (std::size_t i = 0; i < endRules.size(); ++i) {
    const std::vector<std::string>& own = endRules[i].conditions;
    if (own.empty() || own.front() == "*" || std::ranges::count(own, condition) > 0) return i;
  }
  return std::nullopt;
}

bool FlexFile::hasOption(std::string_view word) const {
  return std::ranges::find(options, word) != options.end();
}

std::vector<std::string> optionsInLine(std::string_view line) {
  constexpr std::string_view kMark = "%option";
  std::vector<std::string> words;
  if (!boost::istarts_with(line, kMark)) return words;
  Cursor in(line.substr(kMark.size()), 0);
  for (in.takeWhile(isSpace); !in.atEnd(); in.takeWhile(isSpace)) {
    const bool continues = !words.empty() && (words.back().ends_with('=') || in.sees("="));
    const std::uint32_t begin = in.offset();
    while (!in.atEnd() && !isSpace(in.peek())) in.sees("\"") ? in.skipQuoted() : in.advance();
    (continues ? words.back() : words.emplace_back()) += in.textFrom(begin);
  }
  return words;
}

}  // namespace interpretar::lr
