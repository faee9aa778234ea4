// From Bison's XML report to a Grammar.

#include <pugixml.hpp>
#include <unordered_map>

#include "lr/tables/grammar.hpp"
#include "support/unicode.hpp"

namespace interpretar::lr {
namespace {

using Xml = pugi::xml_node;

// An alias reads better without the escapes of its quotes and backslashes.
std::string readable(std::string spelling) {
  for (std::size_t at = 0; spelling.starts_with('"') && at + 1 < spelling.size(); ++at) {
    if (spelling[at] == '\\' && (spelling[at + 1] == '\\' || spelling[at + 1] == '"'))
      spelling.erase(at, 1);
  }
  return withVisibleControls(spelling);
}

// Bison writes `"+" < "*"`, or `%left "+"`.
std::string explainResolution(std::string_view text, const GrammarSymbol& token, bool shifts) {
  if (text.starts_with('%')) return associates(token.name, text.substr(1, text.find(' ') - 1));
  const std::size_t known = std::min(text.size(), token.spelling.size() + 3);
  const std::string other =
      readable(std::string(shifts ? text.substr(0, text.size() - known) : text.substr(known)));
  return shifts ? bindsTighter(token.name, other) : bindsTighter(other, token.name);
}

class ReportReader {
 public:
  explicit ReportReader(Xml report) {
    const Xml declared = report.child("grammar");
    grammar.symbols.resize(kInvalid + 1);
    grammar.symbols[kInvalid].name = "$invalid";
    for (const Xml terminal : declared.child("terminals")) readSymbol(terminal);
    grammar.terminalCount = grammar.symbolCount();
    for (const Xml nonterminal : declared.child("nonterminals")) readSymbol(nonterminal);
    grammar.rulesOf.resize(grammar.symbols.size());
    for (const Xml rule : declared.child("rules")) readRule(rule);
    for (const Xml state : report.child("automaton")) {
      State& it = grammar.states.emplace_back();
      readItems(state.child("itemset"), it);
      readActions(state.child("actions"), it);
      readReasons(state.child("solved-conflicts"), it);
    }
  }

  Grammar grammar;

 private:
  int symbolOf(Xml node) const { return numbers_.at(node.attribute("symbol").value()); }

  void readSymbol(Xml node) {
    const int number = node.attribute("symbol-number").as_int();
    const std::string_view spelling = node.attribute("name").value();
    if (number >= grammar.symbolCount()) grammar.symbols.resize(number + 1);
    grammar.symbols[number] = {readable(std::string(spelling)), std::string(spelling),
                               node.attribute("token-number").as_int(-1)};
    numbers_[spelling] = number;
    if (const pugi::xml_attribute level = node.attribute("prec")) {
      grammar.symbols[number].level = level.as_int();
      grammar.precedence[level.as_int()].associativity = node.attribute("assoc").value();
      grammar.precedence[level.as_int()].tokens.push_back(number);
    }
  }

  void readRule(Xml node) {
    Rule rule{numbers_.at(node.child_value("lhs"))};
    rule.isUseful = node.attribute("usefulness").value() != std::string_view("useless-in-grammar");
    for (const Xml symbol : node.child("rhs").children("symbol")) {
      rule.right.push_back(numbers_.at(symbol.child_value()));
      if (rule.isUseful) grammar.symbols[rule.right.back()].isUsed = true;
      if (grammar.isTerminal(rule.right.back())) rule.precedence = rule.right.back();
    }
    if (const auto token = numbers_.find(node.attribute("percent_prec").value());
        token != numbers_.end())
      rule.precedence = token->second;
    if (rule.isUseful) grammar.rulesOf[rule.left].push_back(static_cast<int>(grammar.rules.size()));
    grammar.rules.push_back(std::move(rule));
  }

  void readItems(Xml items, State& state) const {
    for (const Xml node : items) {
      // Before version 3.7, the dot is called the point.
      const pugi::xml_attribute dot =
          node.attribute(node.attribute("dot").empty() ? "point" : "dot");
      if (dot.empty()) throw std::out_of_range("dot");
      Item item{node.attribute("rule-number").as_int(), dot.as_uint()};
      for (const Xml token : node.child("lookaheads")) {
        item.lookaheads.resize(grammar.terminalCount);
        item.lookaheads.set(numbers_.at(token.child_value()));
      }
      state.items.push_back(std::move(item));
    }
  }

  void readActions(Xml actions, State& state) {
    for (const Xml node : actions.child("transitions")) {
      const int symbol = symbolOf(node);
      const int target = node.attribute("state").as_int();
      if (grammar.isTerminal(symbol)) {
        state.actions[symbol] = {Action::Kind::Shift, target};
      } else {
        state.gotos[symbol] = target;
      }
    }
    for (const Xml node : actions.child("errors")) state.actions[symbolOf(node)] = {};
    for (const Xml node : actions.child("reductions")) {
      const Action reduction{Action::Kind::Reduce, node.attribute("rule").as_int()};
      if (node.attribute("rule").value() == std::string_view("accept")) {
        grammar.finalState = static_cast<int>(grammar.states.size()) - 1;
      } else if (node.attribute("symbol").value() == std::string_view("$default")) {
        state.otherwise = reduction;
      } else if (node.attribute("enabled").as_bool()) {
        state.actions[symbolOf(node)] = reduction;
      } else {
        state.overruled[symbolOf(node)].push_back(reduction);
      }
    }
  }

  void readReasons(Xml resolutions, State& state) const {
    for (const Xml node : resolutions) {
      const bool shifts = node.attribute("type").value() == std::string_view("shift");
      state.reasons[symbolOf(node)] =
          explainResolution(node.child_value(), grammar.symbols[symbolOf(node)], shifts);
    }
  }

  std::unordered_map<std::string_view, int> numbers_;
};

}  // namespace

std::optional<Grammar> readBisonReport(std::string xml) {
  // A report may have millions of nodes, which the memory limit must see.
  pugi::set_memory_management_functions([](std::size_t bytes) { return operator new(bytes); },
                                        [](void* block) { operator delete(block); });
  pugi::xml_document document;
  if (!document.load_buffer_inplace(xml.data(), xml.size(), pugi::parse_escapes,
                                    pugi::encoding_utf8)) {
    return std::nullopt;
  }
  try {
    Grammar grammar = ReportReader(document.child("bison-xml-report")).grammar;
    return grammar.finalState > 0 ? std::optional(std::move(grammar)) : std::nullopt;
  } catch (const std::out_of_range&) {
    return std::nullopt;  // it names a symbol that it does not declare, or lacks a dot
  }
}

}  // namespace interpretar::lr
