#include "lr/project/project.hpp"

#include <deque>

#include "lr/c/tokens.hpp"
#include "lr/constructions/lookaheads.hpp"
#include "lr/constructions/lr_table.hpp"
#include "lr/project/bison_settings.hpp"
#include "lr/readers/saved_bytes.hpp"

namespace interpretar::lr {
namespace {

Diagnostic cannotFollow(const Source& source, std::string_view what) {
  return {ErrorKind::Syntax, formatted("We cannot follow {}: {}", source.name(), what),
          startOf(source)};
}

}  // namespace

ProjectParser::ProjectParser(const Source& text, GrammarFile written, Grammar tables)
    : source(text), file(std::move(written)), grammar(std::move(tables)) {
  for (int symbol = 0; symbol < grammar.symbolCount(); ++symbol) {
    const GrammarSymbol& it = grammar.symbols[symbol];
    if (symbol == kInvalid) {
      identifiers_.emplace_back();
      continue;
    }
    symbols_[it.spelling] = symbol;
    if (grammar.isTerminal(symbol)) tokens_[it.code] = symbol;
    identifiers_.push_back(
        it.spelling.find_first_of("\"'$") == 0 || symbol == kError ? "" : it.spelling);
  }
  for (const auto& [name, alias] : file.aliases) {
    if (!symbols_.contains(alias)) continue;
    symbols_[name] = symbols_.at(alias);
    if (!name.starts_with('\'')) identifiers_[symbols_.at(alias)] = name;
  }
  placeRules();
}

// Bison renumbers the rules when some are useless, so they are matched by their symbols.
void ProjectParser::placeRules() {
  places.assign(grammar.rules.size(), startOf(source));
  std::map<std::vector<int>, std::deque<std::size_t>> unplaced;
  for (std::size_t i = 0; i < grammar.rules.size(); ++i) {
    std::vector<int> key = grammar.rules[i].right;
    key.push_back(grammar.rules[i].left);
    unplaced[key].push_back(i);
  }
  for (const GrammarFile::Alternative& it : file.alternatives) {
    std::vector<int> key;
    for (const std::string& name : it.right) key.push_back(symbolNamed(name).value_or(kInvalid));
    key.push_back(symbolNamed(it.left).value_or(kInvalid));
    std::deque<std::size_t>& rules = unplaced[key];
    if (rules.empty()) continue;
    places[rules.front()] = it.span;
    alternatives_[static_cast<int>(rules.front())] = &it - file.alternatives.data();
    rules.pop_front();
  }
}

std::optional<int> ProjectParser::symbolNamed(const std::string& name) const {
  if (symbols_.contains(name)) return symbols_.at(name);
  if (name.starts_with("$@")) return symbolNamed(name.substr(1));  // when its value is used
  const std::string bytes = name.starts_with('\'') ? c::contentsOf(name) : "";
  const int token =
      bytes.size() == 1 ? tokenWithCode(static_cast<unsigned char>(bytes[0])) : kInvalid;
  return token != kInvalid ? std::optional(token) : std::nullopt;
}

const std::string& ProjectParser::spellingOf(int symbol) const {
  return identifiers_[symbol].empty() ? grammar.symbols[symbol].spelling : identifiers_[symbol];
}

const GrammarFile::Alternative* ProjectParser::alternativeOf(int rule) const {
  const auto* it =
      alternatives_.contains(rule) ? &file.alternatives[alternatives_.at(rule)] : nullptr;
  return it != nullptr && it->isEditable ? it : nullptr;
}

std::optional<Span> ProjectParser::riskOf(int rule) const {
  return alternatives_.contains(rule) ? file.alternatives[alternatives_.at(rule)].risk
                                      : std::nullopt;
}

const GrammarFile::Declaration* ProjectParser::precedenceOf(int token) const {
  for (const GrammarFile::Declaration& it : file.declarations) {
    const auto isIt = [&](const Word& word) { return symbolNamed(word.text) == token; };
    if (it.setsPrecedence() && std::ranges::any_of(it.words, isIt)) return &it;
  }
  return nullptr;
}

int ProjectParser::tokenWithCode(long code) const {
  return code <= 0 ? kEnd : tokens_.contains(code) ? tokens_.at(code) : kInvalid;
}

Project::Project(const Source* grammarText, const Source* scannerText, const ToolOptions& options) {
  GrammarFile file{.notation = options.notation};
  const bool isChosen = file.notation != Notation::Unknown;
  if (!isChosen)
    file.notation = grammarText != nullptr ? notationOf(*grammarText) : Notation::Bison;
  // The text of a .mly file then tells its two tools apart, and Flex never goes with either.
  if (!isChosen && file.notation == Notation::Ocamlyacc)
    file.notation = scannerText != nullptr ? Notation::Bison : Notation::Unknown;
  try {
    if (grammarText == nullptr || file.notation == Notation::Bison) {
      runBisonAndFlex(grammarText, scannerText, options);
    } else if (scannerText != nullptr) {
      errors.push_back(cannotFollow(*scannerText,
                                    "a Flex scanner goes only with a grammar in Bison's notation"));
    } else {
      readOtherNotation(*grammarText, file, options);
    }
  } catch (const BadFile& it) {
    errors.push_back(it.describe(Source::containing(it.span).name(), file.notation));
  }
}

bool Project::scansSingleBytes() const {
  return scanner && (hasSingleBytes(scanner->source) || (parser && hasSingleBytes(parser->source)));
}

void Project::readOtherNotation(const Source& text, GrammarFile& file, const ToolOptions& options) {
  switch (file.notation) {
    case Notation::Book: readBookFile(text, file); break;
    case Notation::Ply: readPlyFile(text, options.findFile, file); break;
    case Notation::Happy: readHappyFile(text, file); break;
    case Notation::Bison:
    case Notation::Unknown:
    case Notation::Ocamlyacc:
    case Notation::Menhir: readOcamlFile(text, file); break;
  }
  if (options.method == Method::Ielr)
    return errors.push_back(
        cannotFollow(text, "only Bison builds IELR tables. --lr=canonical has the same conflicts"));
  Grammar grammar = grammarOf(file, options.start, startOf(text));
  buildTable(grammar, options.method);
  warnings = file.warnings;
  parser.emplace(text, file, std::move(grammar));
  if (options.method != Method::Own) return;
  parser->takesEverySentence = file.notation == Notation::Book;
  checkTable(parser->grammar, parser->places, parser->file);
}

void Project::runBisonAndFlex(const Source* grammarText, const Source* scannerText,
                              ToolOptions options) {
  GrammarFile file;
  if (grammarText != nullptr)
    file = readBisonFile(grammarText->text(grammarText->span()), grammarText->span().begin);
  if (grammarText != nullptr && !options.start.empty())
    options.start = startSymbolIn(file, options.start, startOf(*grammarText));
  ToolReports reports = runTools(grammarText, scannerText, options);
  for (ToolReport* report : {&reports.bison, &reports.flex}) {
    std::ranges::move(report->warnings, std::back_inserter(warnings));
    std::ranges::copy(report->errors, std::back_inserter(errors));
  }
  if (grammarText != nullptr) readParser(*grammarText, std::move(file), reports, options);
  if (scannerText != nullptr && reports.flex.errors.empty())
    readScanner(*scannerText, reports.flex.output);
}

void Project::readParser(const Source& text, GrammarFile file, ToolReports& reports,
                         const ToolOptions& options) {
  auto grammar = readBisonReport(std::move(reports.bison.output));
  if (!grammar) {
    if (reports.bison.errors.empty())
      errors.push_back(
          cannotFollow(text, "Bison's report is not like those of versions 3.0 to 3.8"));
    return;
  }
  parser.emplace(text, std::move(file), std::move(*grammar));
  if (parser->grammar.rulesOf[parser->grammar.rules[0].left].size() > 1)
    errors.push_back(cannotFollow(text, "it has several start symbols"));
  for (Diagnostic& it : findBadSettings(parser->file, reports.bisonVersion)) {
    it.headline = formatted("Bison refuses {}: {}", text.name(), it.headline);
    errors.push_back(std::move(it));
  }
  const std::string own = parser->file.setting("lr.type");
  const Method method = options.method != Method::Own ? options.method
                        : own == "ielr"               ? Method::Ielr
                        : own == "canonical-lr"       ? Method::Canonical
                                                      : Method::Lalr;
  parser->grammar.method = method;
  if (method == Method::Lr0 || method == Method::Slr) buildTable(parser->grammar, method);
  if (method == Method::Canonical || options.method == Method::Lalr)
    addAllLookaheads(parser->grammar);
}

void Project::readScanner(const Source& text, const std::string& code) {
  FlexFile file(text.text(text.span()), text.span().begin);
  auto automaton = FlexAutomaton::read(code);
  const int lastStart = FlexAutomaton::start(static_cast<int>(file.conditions.size()) - 1, true);
  if (!automaton) {
    errors.push_back(cannotFollow(text, "Flex's tables are not those of version 2.6"));
  } else if (automaton->ruleCount() != std::ssize(file.rules) + 1 ||
             lastStart >= automaton->stateCount()) {
    errors.push_back(cannotFollow(
        text, formatted("Flex finds {} in it, and we find {}",
                        counted(automaton->ruleCount() - 1, "rule"), file.rules.size())));
  } else {
    scanner.emplace(ProjectScanner{text, std::move(file), std::move(*automaton)});
  }
}

std::optional<Grammar> tableBy(Method method, const ProjectParser& parser, ToolOptions options) {
  const auto ourOwn = [&] {
    Grammar grammar = parser.grammar;
    buildTable(grammar, method == Method::Ielr ? Method::Pager : method);
    return grammar;
  };
  if (parser.file.notation != Notation::Bison) return unlessTooLarge(ourOwn);
  // Bison has no limit on its states, so ours is tried first.
  if (method == Method::Canonical && !unlessTooLarge(ourOwn)) return std::nullopt;
  options.method = method;
  return readBisonReport(runTools(&parser.source, nullptr, options).bison.output);
}

}  // namespace interpretar::lr
