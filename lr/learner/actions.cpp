#include "lr/learner/actions.hpp"

#include <filesystem>

#include "support/files.hpp"

namespace interpretar::lr {
namespace {

constexpr std::size_t kLongestHeader = 1 << 20;
constexpr std::size_t kMostHeaders = 100;
// No token has this code, so the parser takes it for an invalid one.
constexpr long kInvalidCode = 1L << 40;

void addAll(c::Names& names, const c::Names& more) { names.insert(more.begin(), more.end()); }

}  // namespace

Actions::Actions(const Project& project)
    : program([this](const std::string& name, Span place) { return readHeader(name, place); }),
      parser_(*project.parser) {
  // Most of the parser's actions are never followed, so we cannot know its variables.
  for (const Span code : parser_.file.code) program.addDefinitions(code, false);
  for (const std::optional<Span>& action : parser_.actions)
    ofRules.push_back(action ? program.readStatements({&*action, 1}) : nullptr);
  if (project.scanner) readScanner(*project.scanner);
  nameTokens();
  findOutsideChanges();
}

// Only a header that lies at that path from the file which names it, and that no tool has made.
std::optional<Span> Actions::readHeader(const std::string& name, Span place) {
  namespace fs = std::filesystem;
  const fs::path path =
      (fs::path(Source::containing(place).name()).parent_path() / name).lexically_normal();
  std::error_code error;
  const bool isCode =
      path.extension().string().starts_with(".h") || path.extension().string().starts_with(".c");
  if (!isCode || !fs::is_regular_file(path, error) || fs::file_size(path, error) > kLongestHeader ||
      headers_.size() == kMostHeaders || !headers_.insert(path).second) {
    return std::nullopt;
  }
  try {
    const std::string bytes = readBytes(path, kLongestHeader);
    const bool isGenerated = bytes.find("made by GNU Bison") < bytes.size() ||
                             bytes.find("YY_FLEX_MAJOR_VERSION") < bytes.size() ||
                             name.find(".tab.") < name.size();
    return isGenerated ? std::nullopt : std::optional(Source::fromText(path, bytes).span());
  } catch (const FileError&) {
    return std::nullopt;
  }
}

void Actions::readScanner(const ScannerSide& scanner) {
  const FlexFile& file = scanner.file;
  for (const Span code : std::span(file.code).first(file.code.size() - 1))
    program.addDefinitions(code, true);
  if (!file.entryCode.empty()) entry = program.readStatements(file.entryCode);
  for (const FlexRule& rule : file.rules)
    ofPatterns.push_back(program.readStatements({&rule.action, 1}, "YY_USER_ACTION"));
  for (const FlexRule& rule : file.endRules)
    ofEnds.push_back(program.readStatements({&rule.action, 1}));
  program.addDefinitions(file.code.back(), true);

  for (const std::string& name : file.conditions)
    setting_.conditions.try_emplace(name, setting_.conditions.size());
  for (const std::string& option : file.options) {
    if (option.starts_with("prefix=\""))
      setting_.prefix = c::contentsOf(option.substr(option.find('"')));
  }
}

void Actions::nameTokens() {
  const std::string prefix = parser_.file.setting("api.token.prefix");
  const auto name = [&](const std::string& identifier, long code) {
    setting_.tokens[prefix + identifier] = code;
    setting_.tokens["make_" + identifier] = code;
  };
  const Grammar& grammar = parser_.grammar;
  name("YYEOF", 0);
  name("YYerror", grammar.symbols[kError].code);
  name("YYUNDEF", kInvalidCode);
  for (int token = 0; token < grammar.terminalCount; ++token) {
    if (!parser_.identifierOf(token).empty())
      name(parser_.identifierOf(token), grammar.symbols[token].code);
  }
}

// A function that no action of the scanner calls is taken to run before the scanner does.
void Actions::findOutsideChanges() {
  c::Names called;
  for (const auto& list : {ofPatterns, ofEnds, {entry}}) {
    for (const c::Node* action : list) {
      if (action == nullptr) continue;
      addAll(called, program.effectsOf(*action).mentioned);
      addAll(changedByScanner_, program.effectsOf(*action).assigned);
    }
  }
  for (const auto& [name, function] : program.definitions().functions) {
    if (!called.contains(name)) addAll(changedAtStart_, program.effectsOf(*function).assigned);
  }
  c::Names variables;
  for (const c::Node* variable : program.definitions().variables) variables.insert(variable->text);
  for (const c::Node* action : variables.empty() ? std::vector<const c::Node*>() : ofRules) {
    if (action == nullptr) continue;
    std::ranges::set_intersection(program.effectsOf(*action).assigned, variables,
                                  std::inserter(changedByParser, changedByParser.end()));
  }
  if (program.hasMacro("YY_USER_INIT")) addAll(changedAtStart_, variables);
}

c::Machine Actions::start(std::string_view input) const {
  c::Setting setting = setting_;
  setting.input = input;
  c::Machine machine(program, std::move(setting));
  machine.forget(changedAtStart_);
  return machine;
}

c::Machine Actions::startSurvey() const {
  c::Setting setting = setting_;
  setting.isSurvey = true;
  c::Machine machine(program, std::move(setting));
  for (const c::Names* names : {&changedAtStart_, &changedByParser, &changedByScanner_})
    machine.forget(*names);
  return machine;
}

std::vector<int> Actions::tokensMentionedIn(const c::Node& code) const {
  std::vector<int> tokens;
  for (const std::string_view name : program.effectsOf(code).mentioned) {
    const auto found = setting_.tokens.find(name);
    if (found != setting_.tokens.end()) tokens.push_back(parser_.tokenWithCode(found->second));
  }
  return tokens;
}

}  // namespace interpretar::lr
