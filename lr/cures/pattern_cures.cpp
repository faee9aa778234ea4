#include "lr/cures/proposals.hpp"

namespace interpretar::lr {
namespace {

// Moves up all the rules that the same rule hides.
std::vector<Cure> moveHiddenRules(const PatternFault& fault, std::span<const PatternFault> all,
                                  const ProjectScanner& scanner) {
  if (!fault.hiddenBy) return {};
  const FlexRule& wide = scanner.file.rules[*fault.hiddenBy];
  std::vector<Cure> cures;
  for (const std::span<const PatternFault> faults : {all, std::span(&fault, 1)}) {
    Cure cure{formatted("Put the narrower rule before the one on line {}.", wide.line), {}};
    std::string moved;
    for (const PatternFault& it : faults) {
      const FlexRule& rule = scanner.file.rules[it.rule];
      // Outside its <CONDITION>{ }, a rule would mean something else.
      const bool isInScope = rule.conditions != wide.conditions &&
                             (!rule.pattern.starts_with('<') ||
                              (!wide.conditions.empty() && !wide.pattern.starts_with('<')));
      if (it.hiddenBy != fault.hiddenBy || isInScope || rule.lines == wide.lines ||
          std::ranges::count(cure.edits, rule.lines, &Edit::span) > 0)
        continue;
      cure.edits.push_back({rule.lines, ""});
      moved += scanner.source.text(rule.lines);
      if (!moved.ends_with('\n')) moved += '\n';
    }
    cure.edits.push_back(insertion(wide.lines.begin, moved));
    if (!moved.empty()) cures.push_back(std::move(cure));
  }
  return cures;
}

// A rule's pattern, and those of the names that it uses.
std::vector<Span> patternsOf(const FlexRule& rule, const ProjectScanner& scanner) {
  std::vector<Span> patterns{rule.span};
  for (std::size_t i = 0; i < patterns.size(); ++i) {
    for (const auto& [name, span] : scanner.file.definitions) {
      if (scanner.source.text(patterns[i]).find('{' + name + '}') != std::string_view::npos &&
          std::ranges::count(patterns, span) == 0)
        patterns.push_back(span);
    }
  }
  return patterns;
}

// Such as -, "-", [-+], (\+|-) or {SIGN}.
bool isSigns(std::string_view text, const ProjectScanner& scanner, int depth = 0) {
  constexpr int kDeepestName = 3;
  if (text.starts_with('{') && text.ends_with('}') && depth < kDeepestName) {
    const auto found = scanner.file.definitions.find(std::string(text.substr(1, text.size() - 2)));
    return found != scanner.file.definitions.end() &&
           isSigns(scanner.source.text(found->second), scanner, depth + 1);
  }
  const auto count = [&](char it) { return std::ranges::count(text, it); };
  return text.find_first_of("+-") < text.size() &&
         text.find_first_not_of("+-\\\"[]()|? \t") >= text.size() && count('(') == count(')') &&
         count('[') == count(']') && count('"') % 2 == 0;
}

// The sign of an exponent stays, since it starts no alternative.
std::vector<Cure> removeSign(const FlexRule& rule, const ProjectScanner& scanner) {
  constexpr std::size_t kLongestSign = 24;
  Cure cure{
      "Leave the sign out of the number's pattern, so that the grammar decides what it means.", {}};
  for (const Span pattern : patternsOf(rule, scanner)) {
    const std::string_view text = scanner.source.text(pattern);
    if (isSigns(text, scanner)) continue;
    for (std::size_t at = 0; at < text.size(); ++at) {
      const std::size_t before =
          at == 0 ? std::string_view::npos : text.find_last_not_of('(', at - 1);
      if (before != std::string_view::npos && text[before] != '|' && text[before] != '>') continue;
      for (std::size_t length = std::min(kLongestSign, text.size() - at); length > 0; --length) {
        const std::string_view sign = text.substr(at, length);
        const bool isOptional = sign.ends_with('?') || sign.ends_with('*');
        if (!(isOptional || sign.ends_with('}')) ||
            !isSigns(sign.substr(0, length - (isOptional ? 1 : 0)), scanner))
          continue;
        const auto begin = static_cast<std::uint32_t>(pattern.begin + at);
        cure.edits.push_back({{begin, static_cast<std::uint32_t>(begin + length)}, ""});
        at += length;
        break;
      }
    }
  }
  return {cure};
}

// What matches any text that lacks the closing mark.
std::string middleBefore(const std::string& close, bool spansLines) {
  const std::string end = spansLines ? "" : "\\n";
  const auto escaped = [](char it) { return it == '-' ? std::string("\\-") : std::string(1, it); };
  if (close == "\"" || close == "'") return formatted("([^{}\\\\{}]|\\\\.)*", close, end);
  if (close.size() == 1) return formatted("[^{}{}]*", close, end);
  return formatted("([^{0}{2}]|\\{3}+[^{0}{1}{2}])*\\{3}*", escaped(close[0]), close[1], end,
                   close[0]);
}

std::vector<Cure> tameGreed(const PatternFault& fault, const ProjectScanner& scanner) {
  std::vector<Cure> cures;
  for (const Span pattern : patternsOf(scanner.file.rules[fault.rule], scanner)) {
    const std::string_view text = scanner.source.text(pattern);
    for (const std::string any :
         {"(.|\\n)", "(\\n|.)", "(.|[\\n])", "(.|\"\\n\")", "(.|\\n|\\r)", "(.)", "[^\\n]", "."}) {
      for (const std::string repeat : {"*?", "*", "+"}) {
        const std::size_t at = text.find(any + repeat);
        if (at == std::string_view::npos) continue;
        const auto begin = static_cast<std::uint32_t>(pattern.begin + at);
        std::string middle = middleBefore(fault.mark, any.find('|') < any.size());
        if (repeat == "+" && fault.mark.size() == 1) middle.back() = '+';
        cures.push_back(
            {formatted("Let the match stop at the first {}{}.", fault.mark,
                       middle.find("\\\\") < middle.size() ? " that has no \\ before it" : ""),
             {{{begin, static_cast<std::uint32_t>(begin + any.size() + repeat.size())}, middle}}});
      }
    }
  }
  return cures;
}

}  // namespace

std::vector<Cure> proposeForPattern(const PatternFault& fault, std::span<const PatternFault> all,
                                    const ProjectScanner& scanner) {
  switch (fault.kind) {
    case PatternFault::Kind::Hidden:
    case PatternFault::Kind::PartlyHidden: return moveHiddenRules(fault, all, scanner);
    case PatternFault::Kind::SwallowsSign:
      return removeSign(scanner.file.rules[fault.rule], scanner);
    case PatternFault::Kind::Greedy: return tameGreed(fault, scanner);
  }
  __builtin_unreachable();
}

}  // namespace interpretar::lr
