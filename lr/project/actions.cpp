#include "lr/project/actions.hpp"

#include <boost/algorithm/string/case_conv.hpp>

#include "lr/c/library.hpp"
#include "lr/readers/cursor.hpp"

namespace interpretar::lr {
namespace {

void addCode(c::Unit& unit, std::span<const Span> code) {
  for (const Span piece : code) unit.addDefinitions(unit.preprocessor.process(piece));
}

void addText(c::Unit& unit, std::string_view text) {
  unit.addDefinitions(unit.preprocessor.process(text, {}));
}

c::Tokens operator+(c::Tokens tokens, const c::Tokens& more) {
  tokens.insert(tokens.end(), more.begin(), more.end());
  return tokens;
}

// Such as $<int>1, $left or $0.
bool isOtherValueName(const c::Token& it) {
  return it.isWord() && it.text.starts_with('$') && !it.is("$$") &&
         (it.text.size() == 1 || it.text[1] == '0' ||
          !std::ranges::all_of(it.text.substr(1), isDigit));
}

// The macros of the skeletons that cannot change what the parser accepts, or that we follow.
bool isHarmlessMacro(std::string_view name) {
  return c::isOneOf(name, {"YYSTYPE",
                           "YYLTYPE",
                           "YYSTYPE_IS_DECLARED",
                           "YYLTYPE_IS_DECLARED",
                           "YYLTYPE_IS_TRIVIAL",
                           "YYDEBUG",
                           "YYERROR_VERBOSE",
                           "YYMAXDEPTH",
                           "YYINITDEPTH",
                           "YYLLOC_DEFAULT",
                           "YYPRINT",
                           "YYMALLOC",
                           "YYFREE",
                           "YY_DECL",
                           "YY_NO_INPUT",
                           "YY_NO_UNPUT",
                           "YY_NO_UNISTD_H",
                           "YY_EXTRA_TYPE",
                           "YY_NEVER_INTERACTIVE",
                           "YY_SKIP_YYWRAP",
                           "YY_USER_ACTION",
                           "yyterminate",
                           "yyerror",
                           "yyinput",
                           "yywrap",
                           "yylex"});
}

}  // namespace

Actions::Actions(const Project& project, CodeFiles& files, bool isWary)
    : program(isWary),
      project_(project),
      parser_(*project.parser),
      files_(files),
      tokens_(tokenCodesOf(parser_)) {
  c::Unit& unit = addUnit();
  readParser(unit);
  if (project.scanner && ofUnmatched == nullptr) {
    const bool includesParser = std::ranges::any_of(
        project.scanner->file.code, [&](Span it) { return files.includesGeneratedSource(it); });
    c::Unit& own = includesParser ? unit : addUnit();
    if (!includesParser) addCode(own, parser_.file.headerCode);
    readScanner(own);
  }
  findHooks();
  readOtherFiles();
  findEffects();
}

c::Unit& Actions::addUnit() {
  c::Unit& unit = program.addUnit(
      [this](const std::string& name, Span place) { return files_.header(name, place); });
  for (const auto& [name, code] : tokens_)
    unit.scopes.declare(name, {.kind = c::Meaning::Kind::Constant, .constant = code});
  addText(unit, prefixMacrosOf(project_));
  unit.scopes.open();
  return unit;
}

void Actions::declareValues(c::Unit& unit, bool defines) {
  const GrammarFile& file = parser_.file;
  const GrammarFile::Declaration* fields = file.find("%union");
  const GrammarFile::Declaration* type = file.find("%define", "api.value.type");
  const std::string own = boost::to_upper_copy(file.setting("api.prefix")) + "STYPE";
  const std::string name =
      own != "STYPE" && unit.preprocessor.macros().contains(own) ? own : "YYSTYPE";
  if (!unit.preprocessor.macros().contains(name) && unit.scopes.find(name) == nullptr) {
    addText(unit, formatted("typedef {} YYSTYPE;", fields != nullptr && !fields->words.empty()
                                                       ? "union " + fields->words.back().text
                                                   : type == nullptr ? "int"
                                                   : type->words.back().text.starts_with('{')
                                                       ? type->value()
                                                       : "void"));
  }
  addText(unit, formatted("{} {} yylval;", defines ? "" : "extern", name));
}

void Actions::readParser(c::Unit& unit) {
  const auto readScannerIfIn = [&](Span code) {
    if (project_.scanner && ofUnmatched == nullptr && files_.includesGeneratedSource(code))
      readScanner(unit);
  };
  for (const Span code : parser_.file.code) {
    addCode(unit, {&code, 1});
    readScannerIfIn(code);
  }
  declareValues(unit, true);
  const c::Variable* value = program.variable("yylval");
  const c::Type& type = value != nullptr ? *value->type : c::kUnknownType;
  slots.assign(parser_.grammar.symbols.size(), type.isScalar() ? ValueSlot{&type} : ValueSlot());
  for (const auto& [name, tag] : parser_.file.tags) {
    const auto field = std::ranges::find(type.fields, tag, &c::Field::name);
    const std::optional<int> symbol = parser_.symbolNamed(name);
    if (symbol && field != type.fields.end() && field->type->isScalar())
      slots[*symbol] = {field->type, field->firstCell};
  }
  for (const GrammarFile::Declaration& it : parser_.file.declarations) {
    const bool isInitial = it.directive.text == "%initial-action";
    if (it.words.empty() || !(isInitial || it.directive.text == "%destructor")) continue;
    (isInitial ? initial : destructors_.emplace_back()) =
        unit.readStatements(unit.preprocessor.process(it.words[0].span), it.span());
  }
  for (int rule = 0; rule < std::ssize(parser_.grammar.rules); ++rule) readRuleAction(unit, rule);
  readScannerIfIn(parser_.file.epilogue);
  addCode(unit, {&parser_.file.epilogue, 1});
}

void Actions::readRuleAction(c::Unit& unit, int rule) {
  RuleAction& action = ofRules.emplace_back();
  const GrammarFile::Alternative* written = parser_.alternativeOf(rule);
  if (written == nullptr || !written->action) return;
  const c::Tokens tokens = unit.preprocessor.process(*written->action);
  std::vector<int> symbols = parser_.grammar.rules[rule].right;
  symbols.insert(symbols.begin(), parser_.grammar.rules[rule].left);
  // An action in the middle of a rule shares that rule's values.
  if (std::ranges::any_of(tokens, isOtherValueName) ||
      std::ranges::any_of(symbols, [&](int it) { return parser_.grammar.isMidRule(it); }))
    symbols.clear();
  const c::Scopes::Inner scope(unit.scopes);
  Arena& arena = program.linkage.arena;
  for (std::size_t i = 0; i < symbols.size(); ++i) {
    auto* it = arena.make<c::Variable>(arena.keep(i == 0 ? "$$" : formatted("${}", i)),
                                       slots[symbols[i]].type, /*isStatic=*/true);
    unit.scopes.declare(it->name, {c::Meaning::Kind::Variable, it->type, it});
    action.values.push_back(it);
  }
  action.code = unit.readStatements(tokens, *written->action);
}

void Actions::readScanner(c::Unit& unit) {
  const FlexFile& file = project_.scanner->file;
  c::Preprocessor& preprocessor = unit.preprocessor;
  const Span top = startOf(project_.scanner->source);
  const auto placeOf = [&](std::string_view macro) {
    const Span place =
        preprocessor.macros().contains(macro) ? preprocessor.macros().at(macro).place : top;
    return place == Span() ? top : place;
  };
  const auto ours = [&](std::string_view text, std::string_view macro) {
    return unit.readStatements(preprocessor.process(text, placeOf(macro)), placeOf(macro));
  };
  addText(unit, c::kScannerHeader);
  addCode(unit, std::span(file.code).first(file.code.size() - 1));
  declareValues(unit, false);
  addText(unit, c::kScannerDefaults);
  addText(unit, scannerMacrosOf(file));
  userInit = ours("YY_USER_INIT;", "YY_USER_INIT");

  unit.scopes.open();
  c::Tokens entryCode;
  for (const Span code : file.entryCode) entryCode = entryCode + preprocessor.process(code);
  if (!entryCode.empty())
    entry = unit.readStatements(entryCode, file.entryCode[0], /*outlast=*/true);
  for (const FlexRule& rule : file.rules) {
    const c::Tokens first = preprocessor.process("YY_USER_ACTION;", placeOf("YY_USER_ACTION"));
    ofPatterns.push_back(
        unit.readStatements(first + preprocessor.process(rule.action), rule.action));
  }
  for (const FlexRule& rule : file.endRules)
    ofEnds.push_back(unit.readStatements(preprocessor.process(rule.action), rule.action));
  ofUnmatched = ours("YY_USER_ACTION; ECHO;", "ECHO");
  ofOtherEnds = ours("yyterminate();", "yyterminate");
  unit.scopes.close();
  if (preprocessor.macros().contains("yywrap")) wrap = ours("return yywrap();", "yywrap");
  addCode(unit, {&file.code.back(), 1});
}

void Actions::findHooks() {
  std::string_view scannerName = "yylex";
  const c::Preprocessor::Macro* renaming = nullptr;
  for (const c::Unit& unit : program.units) {
    for (const auto& [name, macro] : unit.preprocessor.macros()) {
      if (macro.place == Span() || !(name.starts_with("yy") || name.starts_with("YY"))) continue;
      const bool isOnlyAFlag = macro.body.empty() && !macro.parameters && name != "YY_BREAK";
      if (!macro.isUsed && !isOnlyAFlag && !isHarmlessMacro(name)) hooks.push_back(macro.place);
      if (name == "yylex") renaming = &macro;
      const auto bracket = std::ranges::find(macro.body, "(", &c::Token::text);
      if (name != "YY_DECL" || bracket == macro.body.begin()) continue;
      scannerName = (bracket - 1)->text;
      if (scannerName != "yylex") tokenFilter = macro.place;
    }
  }
  // As in `#define yylex scanner.next`, with that name in YY_DECL.
  if (renaming != nullptr) {
    const bool isDirect = std::ranges::count(renaming->body, scannerName, &c::Token::text) > 0;
    tokenFilter = isDirect ? std::nullopt : std::optional(renaming->place);
  }
  if (const c::Function* own = program.function("yylex")) tokenFilter = own->body->span;
  if (!project_.scanner) tokenFilter.reset();
}

void Actions::readOtherFiles() {
  const auto isMissing = [](const auto& entry) {
    const c::Function& it = *entry.second;
    return it.body == nullptr && !c::isListed(it.name) &&
           (c::roleOf(it.name) == c::Role::None || it.name == "yyerror");
  };
  const bool wraps = project_.scanner && !project_.scanner->file.hasOption("noyywrap");
  program.linkage.function("main");
  if (wraps) program.linkage.function("yywrap");
  if (std::ranges::any_of(program.linkage.functions, isMissing)) {
    for (const Span source : files_.sources()) {
      c::Unit& unit = addUnit();
      addCode(unit, parser_.file.headerCode);
      unit.addDefinitions(unit.preprocessor.process(source), /*yields=*/true);
    }
  }
  if (const c::Function* own = program.function("yywrap");
      wraps && wrap == nullptr && own != nullptr)
    wrap = own->body;
}

void Actions::findEffects() {
  for (const c::Node* it : destructors_) {
    if (!program.effectsOf(*it).roles.empty()) hooks.push_back(it->span);
  }
  for (const RuleAction& it : ofRules) {
    if (it.code == nullptr) continue;
    ofParser.addCalled(program.effectsOf(*it.code));
    ofParser.returns = ofParser.returns || program.effectsOf(*it.code).returns;
  }
  for (const auto& list : {ofPatterns, ofEnds, {ofUnmatched, ofOtherEnds, userInit, entry, wrap}}) {
    for (const c::Node* it : list) {
      if (it != nullptr) ofScanner.addCalled(program.effectsOf(*it));
    }
  }
  // We take a function that nothing here calls to be meant for the code that we lack.
  const c::Function* main = program.function("main");
  for (const auto& [name, it] : program.linkage.functions) {
    const bool isCalled = ofParser.called.contains(it) || ofScanner.called.contains(it) ||
                          it == main || name.starts_with("yy") ||
                          (main != nullptr && program.effectsOf(*main->body).called.contains(it));
    if (it->isSettled && !isCalled) outside.addCalled(program.effectsOf(*it->body));
  }
  for (const auto& [name, it] : program.linkage.variables) {
    if (it->definition != nullptr && !name.starts_with("yy")) outside.assigned.insert(it);
  }
}

c::Machine Actions::start(std::string_view input) const {
  const auto conditions = project_.scanner ? std::ssize(project_.scanner->file.conditions) : 0;
  return {program, {input, static_cast<int>(conditions)}, outside};
}

c::Machine Actions::startSurvey() const {
  c::Machine machine = start({});
  machine.forget(ofParser);
  machine.forget(ofScanner);
  for (const c::Function* it : program.linkage.defined)
    machine.forget(program.effectsOf(*it->body));
  return machine;
}

bool Actions::isOpenToOtherCode() const {
  c::Effects others = outside;
  if (const c::Function* main = program.function("main"))
    others.addCalled(program.effectsOf(*main->body));
  return others.with(c::Role::Scans) != nullptr ||
         std::ranges::any_of(others.assigned, [&](const c::Variable* it) {
           return ofScanner.mentioned.contains(it) || ofParser.mentioned.contains(it);
         });
}

std::vector<int> Actions::tokensMentionedIn(const c::Node& code) const {
  std::vector<int> tokens;
  c::Effects effects = program.effectsOf(code);
  // A table may hold them.
  for (const c::Variable* it : program.effectsOf(code).mentioned) {
    if (it->definition != nullptr) effects.addCalled(program.effectsOf(*it->definition));
    for (const c::Node* unread : program.linkage.unread) {
      if (program.effectsOf(*unread).mentioned.contains(it))
        effects.addCalled(program.effectsOf(*unread));
    }
  }
  for (const std::string_view name : effects.names) {
    const auto found = tokens_.find(name);
    if (found != tokens_.end()) tokens.push_back(parser_.tokenWithCode(found->second));
  }
  return tokens;
}

std::optional<long> Actions::parserConstant(std::string_view macro) const {
  const auto& macros = program.units.front().preprocessor.macros();
  if (!macros.contains(macro)) return std::nullopt;
  return c::valueOfCondition(macros.at(macro).body);
}

}  // namespace interpretar::lr
