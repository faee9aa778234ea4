// From the names of a Python file to a grammar, as PLY 3.11 finds it.

#include <set>

#include "lr/notations/ply/modules.hpp"
#include "lr/readers/cursor.hpp"

namespace interpretar::lr::ply {
namespace {

using Alternative = GrammarFile::Alternative;

const Expr* docstringOf(const Value& function) {
  const std::vector<Statement>& body = function.definition->body;
  const bool hasOne =
      !body.empty() && body[0].kind == Statement::Evaluate && body[0].value.kind == Expr::Text;
  return hasOne && !body[0].value.text.empty() ? &body[0].value : nullptr;
}

std::vector<std::vector<Word>> wordsByLine(const Expr& docstring) {
  std::vector<std::vector<Word>> lines(1);
  for (Cursor in(docstring.text, 0); !in.atEnd();) {
    if (in.takeWhile(isSpace).find('\n') != std::string_view::npos) lines.emplace_back();
    const std::uint32_t begin = in.offset();
    const std::string word(in.takeWhile([](char it) { return !isSpace(it); }));
    if (!word.empty())
      lines.back().push_back(
          {word, {docstring.origins[begin], docstring.origins[in.offset() - 1] + 1}});
  }
  std::erase_if(lines, [](const auto& words) { return words.empty(); });
  return lines;
}

// The one text that a pattern matches, if it is that plain. PLY ignores blanks in a pattern.
std::optional<std::string> fixedTextOf(std::string_view pattern) {
  std::string text;
  for (Cursor in(pattern, 0); !in.atEnd(); in.advance()) {
    if (isSpace(in.peek())) continue;
    const bool isSet = in.sees("[") && in.peek(in.peek(1) == '\\' ? 3 : 2) == ']';
    if (isSet) in.advance();
    if (in.take("\\")) {
      if (in.sees("b") && !isSet) continue;
      if (isWordPart(in.peek())) return std::nullopt;
    } else if ((!isSet &&
                std::string_view(".^$*+?[()|#").find(in.peek()) != std::string_view::npos) ||
               (in.sees("{") && isDigit(in.peek(1)))) {
      return std::nullopt;
    }
    text += in.peek();
    if (isSet) in.advance();
  }
  return text.empty() ? std::nullopt : std::optional(text);
}

class PlyReader {
 public:
  PlyReader(std::deque<Module>& modules, GrammarFile& file)
      : modules_(modules), own_(modules.front()), file_(file) {}

  void read() {
    readRules();
    readTokens();
    nameLiterals();
    readPrecedence();
    readSettings();
    findTypedTokens();
    file_.warnings = own_.warnings;
  }

 private:
  // The functions count in the order of their lines, even if they are in different files.
  void readRules() {
    std::multimap<std::size_t, const Value*> functions;
    for (const auto& [name, value] : own_.names) {
      if (name.starts_with("p_") && name != "p_error" && value.kind == Value::Function)
        functions.emplace(value.module->source.lineAndColumn(value.span.begin).line, &value);
    }
    for (const auto& [line, function] : functions) {
      if (function->module == &own_ && !file_.rulesStart)
        file_.rulesStart = function->definition->span.begin;
      if (docstringOf(*function) == nullptr) {
        own_.warnings.push_back(
            warning(function->span, "this function has no docstring, so it gives no rule"));
        continue;
      }
      std::optional<Word> left;
      for (long rank = static_cast<long>(line);
           std::vector<Word> & words : wordsByLine(*docstringOf(*function))) {
        Alternative& it = file_.alternatives.emplace_back(alternativeOf(std::move(words), left));
        it.isEditable = function->module == &own_;
        it.rank = ++rank;
        it.risk = function->module->in.riskIn(function->definition->span);
      }
    }
    if (file_.alternatives.empty())
      refused({own_.source.span().begin, own_.source.span().begin},
              "no function named p_… has a rule in its docstring");
  }

  static Alternative alternativeOf(std::vector<Word> words, std::optional<Word>& left) {
    if (words[0].text != "|") {
      if (words.size() < 2 || (words[1].text != ":" && words[1].text != "::="))
        refused(words[0].span, "a line of a rule starts with | or with a name and :",
                "PLY needs a space on each side of both signs");
      left = words[0];
      words.erase(words.begin());
    }
    if (!left) refused(words[0].span, "this | has no rule before it");
    Alternative it{
        .left = left->text, .span = words[0].span, .head = left->span, .opener = words[0].span};
    it.body = words.size() > 1 ? covering(words[1].span, words.back().span)
                               : Span{it.opener.end, it.opener.end};
    if (words.size() > 2 && words[words.size() - 2].text == "%prec") {
      it.precedence = words.back().text;
      words.resize(words.size() - 2);
    }
    for (const auto& [text, span] : std::span(words).subspan(1)) {
      if (text == "|") refused(span, "each alternative needs a line of its own");
      if (text == "%prec") refused(span, "%prec and one name must end their rule");
      it.span = it.right.empty() ? span : covering(it.span, span);
      it.right.push_back(text);
      it.parts.push_back(span);
    }
    return it;
  }

  static std::optional<std::vector<Word>> textsOf(const Value& list) {
    std::vector<Word> words;
    for (const Value& it : list.items) {
      if (it.kind != Value::Text) return std::nullopt;
      words.push_back({it.text, it.span});
    }
    return list.kind == Value::List ? std::optional(words) : std::nullopt;
  }

  void declareToken(const Word& word) {
    if (tokens_.insert(word.text).second)
      file_.declarations.push_back({{"%token", word.span}, {word}});
  }

  void readTokens() {
    const Value* tokens = own_.find("tokens");
    if (tokens != nullptr && tokens->kind == Value::Text)
      refused(tokens->span, "tokens must be a list or a tuple");
    if (const auto words = tokens != nullptr ? textsOf(*tokens) : std::nullopt) {
      for (const Word& it : *words) {
        if (it.text == "error") refused(it.span, "no token may be named error");
        declareToken(it);
      }
      return;
    }
    knowsTokens_ = false;
    const std::uint32_t start = own_.source.span().begin;
    file_.doubts.push_back(warning(
        tokens != nullptr ? tokens->span : Span{start, start},
        "we cannot work out the list of tokens, so we take each name that has no rule for one"));
    std::set<std::string> others{"error"};
    for (const Alternative& it : file_.alternatives) others.insert(it.left);
    for (const Alternative& it : file_.alternatives) {
      for (std::size_t i = 0; i < it.right.size(); ++i) {
        if (!others.contains(it.right[i]) && !isQuoted(it.right[i]))
          declareToken({it.right[i], it.parts[i]});
      }
    }
  }

  static bool isQuoted(const std::string& word) {
    return word.size() > 2 && (word[0] == '\'' || word[0] == '"') && word.back() == word[0];
  }

  // PLY knows the literal '+' as the token +, whatever its quotes.
  std::string literalNamed(const Word& written) {
    Expr literal = node(Expr::Text, written.span);
    appendLiteral(literal, written);
    const std::string& text = literal.text;
    if (countCharacters(text) != 1) refused(written.span, "a literal must be one character");
    if (tokens_.contains(text)) return text;
    std::string name =
        '\'' + replaced(replaced(replaced(text, "\\", "\\\\"), "'", "\\'"), "\n", "\\n") + '\'';
    file_.typedTokens[text] = literals_[text] = name;
    declareToken({name, written.span});
    return name;
  }

  void nameLiterals() {
    std::set<std::pair<std::string, std::vector<std::string>>> seen;
    for (Alternative& it : file_.alternatives) {
      for (std::size_t i = 0; i < it.right.size(); ++i) {
        if (isQuoted(it.right[i])) it.right[i] = literalNamed({it.right[i], it.parts[i]});
      }
      if (isQuoted(it.precedence)) it.precedence = literalNamed({it.precedence, it.body});
      if (!seen.emplace(it.left, it.right).second) refused(it.span, "this rule is written twice");
    }
    // The scanner's literals are those of whichever file lists some.
    std::set<std::string> scanned;
    bool knowsScanner = false;
    for (const Module& module : modules_) {
      const Value* list = module.find("literals");
      const auto items = list != nullptr ? itemsOf(*list) : std::vector<Value>();
      if (!items) return;
      for (const Value& it : *items) scanned.insert(it.text);
      knowsScanner = knowsScanner || module.find("t_error") != nullptr;
    }
    for (const auto& [text, name] : literals_) {
      if (knowsScanner && !scanned.contains(text))
        own_.warnings.push_back(warning(
            file_.find("%token", name)->span(),
            formatted("the grammar needs {}, which is not among the scanner's literals", name)));
    }
  }

  void readPrecedence() {
    const Value* table = own_.find("precedence");
    if (table == nullptr) return;
    if (table->kind != Value::List)
      notFollowed(table->span, "we cannot work out this precedence table");
    for (const Value& level : table->items) {
      if (level.kind == Value::Text)
        refused(level.span, "each level of precedence must be a tuple",
                "a tuple of one level needs a comma after it");
      std::optional<std::vector<Word>> words = textsOf(level);
      if (!words) notFollowed(level.span, "we cannot work out this level of precedence");
      if (words->size() < 2) refused(level.span, "a level needs an associativity and a token");
      if (level.module != &own_) file_.rulesStart.reset();
      const Word side = words->front();
      if (side.text != "left" && side.text != "right" && side.text != "nonassoc") {
        own_.warnings.push_back(warning(
            side.span, "this is none of left, right and nonassoc, so PLY ignores its level"));
        continue;
      }
      words->erase(words->begin());
      for (Word& word : *words) {
        if (literals_.contains(word.text)) word.text = literals_.at(word.text);
        const bool isKnown =
            tokens_.contains(word.text) || word.text == "error" ||
            std::ranges::count(file_.alternatives, word.text, &Alternative::precedence) > 0;
        if (!isKnown && knowsTokens_)
          refused(word.span,
                  word.text + " has a precedence, but is no token, and no %prec names it");
      }
      file_.declarations.push_back({{'%' + side.text, side.span}, std::move(*words), level.span});
    }
  }

  // An argument of yacc() counts before a name of the file.
  void readSettings() {
    std::map<std::string, Value> settings;
    if (own_.find("start") != nullptr) settings["start"] = *own_.find("start");
    for (const Expr& it :
         own_.syntax.callsOfYacc.empty() ? std::vector<Expr>() : own_.syntax.callsOfYacc[0].parts) {
      if (it.kind == Expr::Keyword && it.parts[0].text != "None")
        settings[it.text] = evaluate(it.parts[0], own_);
    }
    for (const char* name : {"start", "method"}) {
      if (settings.contains(name) && settings[name].kind != Value::Text)
        notFollowed(settings[name].span, formatted("we cannot work out this {}", name));
    }
    if (settings.contains("start")) {
      const Word start{settings["start"].text, settings["start"].span};
      file_.declarations.push_back({{"%start", start.span}, {start}});
    }
    if (settings["method"].text == "SLR") file_.method = Method::Slr;
  }

  void findTypedTokens() {
    for (const Module& module : modules_) {
      for (const auto& [name, value] : module.names) {
        const auto namesToken = [&](const Value& it) {
          return it.items[0].kind == Value::Text && tokens_.contains(it.items[1].text);
        };
        for (const Value& it : value.kind == Value::Dict ? value.items : std::vector<Value>()) {
          if (namesToken(it)) file_.typedTokens.emplace(it.items[0].text, it.items[1].text);
        }
        if (!name.starts_with("t_") || !tokens_.contains(name.substr(2))) continue;
        const Expr* docstring = value.kind == Value::Function ? docstringOf(value) : nullptr;
        if (const auto text = fixedTextOf(docstring != nullptr ? docstring->text : value.text))
          file_.typedTokens.emplace(*text, name.substr(2));
      }
    }
  }

  std::deque<Module>& modules_;
  Module& own_;
  GrammarFile& file_;
  std::set<std::string> tokens_;
  std::map<std::string, std::string> literals_;  // their names, by their characters
  bool knowsTokens_ = true;
};

}  // namespace
}  // namespace interpretar::lr::ply

void interpretar::lr::readPlyFile(const Source& source, const FindFile& findFile,
                                  GrammarFile& file) {
  std::deque<ply::Module> modules = ply::readModules(source, findFile);
  ply::PlyReader(modules, file).read();
}
