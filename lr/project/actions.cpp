#include "lr/project/actions.hpp"

namespace interpretar::lr {
namespace {

constexpr std::size_t kLongestHeader = 1 << 20;
constexpr std::size_t kMostHeaders = 100;
// No token has this code, so the parser takes it for an invalid one.
constexpr long kInvalidCode = 1L << 40;

void addAll(c::Names& names, const c::Names& more) { names.insert(more.begin(), more.end()); }

}  // namespace

Actions::Actions(const Project& project, ReadFile readFile)
    : program([this](const std::string& name, Span place) { return readHeader(name, place); }),
      parser_(*project.parser),
      readFile_(std::move(readFile)) {
  // Most of the parser's actions are never followed, so we cannot know its variables.
  for (const Span code : parser_.file.code) program.addDefinitions(code, false);
  for (const std::optional<Span>& action : parser_.actions)
    ofRules.push_back(action ? program.readStatements({&*action, 1}) : nullptr);
  if (project.scanner) readScanner(*project.scanner);
  nameTokens();
  findOutsideChanges();
}

// We know no include path, so a header is looked for only from the file that names it.
std::optional<Span> Actions::readHeader(const std::string& name, Span place) {
  return readCodeFile((std::filesystem::path(Source::containing(place).name()).parent_path() / name)
                          .lexically_normal());
}

// Each file is read once. Files that Bison or Flex generated are skipped.
std::optional<Span> Actions::readCodeFile(const std::filesystem::path& path) {
  const bool isCode =
      path.extension().string().starts_with(".h") || path.extension().string().starts_with(".c");
  if (!isCode || !readFile_ || headers_.size() == kMostHeaders || headers_.contains(path))
    return std::nullopt;
  const std::optional<std::string> bytes = readFile_(path, kLongestHeader);
  if (!bytes) return std::nullopt;
  headers_.insert(path);
  const bool isGenerated = bytes->find("made by GNU Bison") != std::string::npos ||
                           bytes->find("YY_FLEX_MAJOR_VERSION") != std::string::npos ||
                           path.filename().string().find(".tab.") != std::string::npos;
  return isGenerated ? std::nullopt : std::optional(Source::fromText(path.string(), *bytes).span());
}

void Actions::readScanner(const ProjectScanner& scanner) {
  const FlexFile& file = scanner.file;
  for (const Span code : std::span(file.code).first(file.code.size() - 1))
    program.addDefinitions(code, true);
  if (!file.entryCode.empty()) entry = program.readStatements(file.entryCode);
  for (const FlexRule& rule : file.rules)
    ofPatterns.push_back(program.readStatements({&rule.action, 1}, "YY_USER_ACTION"));
  for (const FlexRule& rule : file.endRules)
    ofEnds.push_back(program.readStatements({&rule.action, 1}));
  program.addDefinitions(file.code.back(), true);
  findTokenFunctions();

  for (const std::string& name : file.conditions)
    context_.conditions.try_emplace(name, context_.conditions.size());
  for (const std::string& option : file.options) {
    if (option.starts_with("prefix=\""))
      context_.prefix = c::contentsOf(option.substr(option.find('"')));
  }
}

// What a header declares is usually defined beside it. We take only the functions that choose a
// token: the rest of that code belongs to the compiler's later stages.
void Actions::findTokenFunctions() {
  if (std::ranges::none_of(
          ofPatterns, [&](const c::Node* it) { return !program.missingResultsOf(*it).empty(); }))
    return;
  c::Definitions beside;
  for (const std::filesystem::path& header : std::set(headers_)) {
    for (const char* ending : {".c", ".cpp", ".cc"}) {
      if (const auto code = readCodeFile(std::filesystem::path(header).replace_extension(ending)))
        program.readAside(*code, beside);
    }
  }
  for (std::vector<const c::Node*> waiting = ofPatterns; !waiting.empty();) {
    const c::Names missing = program.missingResultsOf(*waiting.back());
    waiting.pop_back();
    for (const std::string_view name : missing) {
      if (!beside.functions.contains(name)) continue;
      waiting.push_back(beside.functions.at(name));
      program.addFunction(*waiting.back());
    }
  }
}

void Actions::nameTokens() {
  const std::string prefix = parser_.file.setting("api.token.prefix");
  const auto name = [&](const std::string& identifier, long code) {
    context_.tokens[prefix + identifier] = code;
    context_.tokens["make_" + identifier] = code;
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
  c::ActionContext context = context_;
  context.input = input;
  c::Machine machine(program, std::move(context));
  machine.forget(changedAtStart_);
  return machine;
}

c::Machine Actions::startAnalysis() const {
  c::ActionContext context = context_;
  context.isAnalysis = true;
  c::Machine machine(program, std::move(context));
  for (const c::Names* names : {&changedAtStart_, &changedByParser, &changedByScanner_})
    machine.forget(*names);
  return machine;
}

std::vector<int> Actions::tokensMentionedIn(const c::Node& code) const {
  std::vector<int> tokens;
  for (const std::string_view name : program.effectsOf(code).mentioned) {
    const auto found = context_.tokens.find(name);
    if (found != context_.tokens.end()) tokens.push_back(parser_.tokenWithCode(found->second));
  }
  return tokens;
}

}  // namespace interpretar::lr
