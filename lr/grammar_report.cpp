#include "lr/grammar_report.hpp"

#include <boost/property_tree/ptree.hpp>
#include <boost/property_tree/xml_parser.hpp>
#include <sstream>

#include "lr/token.hpp"
#include "support/format.hpp"

namespace interpretar {
namespace {

using Xml = boost::property_tree::ptree;

// Bison keeps the escapes of the grammar file.
std::string unescaped(std::string symbol) {
  for (auto at = symbol.find('\\'); at != std::string::npos; at = symbol.find('\\', at + 1)) {
    symbol.erase(at, 1);
  }
  return symbol;
}

std::string attribute(const Xml& node, const std::string& name) {
  return unescaped(node.get("<xmlattr>." + name, ""));
}

// Bison writes `"+" < "*"`, or `%left "+"`.
std::string explainResolution(const std::string& text) {
  std::istringstream words(text);
  std::string first;
  std::string second;
  std::string third;
  words >> first >> second >> third;
  if (first == "%left") return second + " associates to the left";
  if (first == "%right") return second + " associates to the right";
  if (first == "%nonassoc") return second + " does not associate";
  return formatted("{} binds tighter than {}", third, first);
}

GrammarReport::State readState(const Xml& node) {
  GrammarReport::State state;
  for (const auto& [tag, item] : node.get_child("itemset")) {
    state.items.push_back(
        {std::stoi(attribute(item, "rule-number")), std::stoul(attribute(item, "dot"))});
  }
  for (const auto& [tag, transition] : node.get_child("actions.transitions")) {
    if (attribute(transition, "type") != "goto") continue;
    state.gotos[attribute(transition, "symbol")] = std::stoi(attribute(transition, "state"));
  }
  for (const auto& [tag, reduction] : node.get_child("actions.reductions")) {
    if (attribute(reduction, "enabled") != "true" || attribute(reduction, "rule") == "accept")
      continue;
    state.reductions[attribute(reduction, "symbol")] = std::stoi(attribute(reduction, "rule"));
  }
  for (const auto& [tag, error] : node.get_child("actions.errors"))
    state.refused.insert(attribute(error, "symbol"));
  for (const auto& [tag, resolution] : node.get_child("solved-conflicts")) {
    state.reasons[attribute(resolution, "symbol")] =
        explainResolution(unescaped(resolution.data()));
  }
  return state;
}

}  // namespace

GrammarReport::GrammarReport(std::string_view xml) {
  Xml document;
  std::istringstream text{std::string(xml)};
  boost::property_tree::read_xml(text, document);
  const Xml& report = document.get_child("bison-xml-report");

  for (const auto& [tag, rule] : report.get_child("grammar.rules")) {
    rules.push_back({rule.get_child("lhs").data(), {}});
    for (const auto& [part, symbol] : rule.get_child("rhs")) {
      if (part == "symbol") rules.back().right.push_back(unescaped(symbol.data()));
    }
  }
  for (const auto& [tag, token] : report.get_child("grammar.terminals")) {
    const std::string name = attribute(token, "name");
    terminals_[name.starts_with('"') ? name.substr(1, name.size() - 2) : name] = name;
    if (const std::string level = attribute(token, "prec"); !level.empty()) {
      precedence[std::stoi(level)].associativity = attribute(token, "assoc");
      precedence[std::stoi(level)].tokens.push_back(name);
    }
  }
  terminals_[std::string(kEndToken)] = "$end";
  for (const auto& [tag, state] : report.get_child("automaton")) states.push_back(readState(state));
}

std::string GrammarReport::terminal(std::string_view kind) const {
  const auto found = terminals_.find(kind);
  return found != terminals_.end() ? found->second : "$invalid";
}

std::string GrammarReport::showRule(int rule) const {
  return showItem({rule, SIZE_MAX}) + (rules[rule].right.empty() ? " ε" : "");
}

std::string GrammarReport::showItem(Item item) const {
  const Rule& rule = rules[item.rule];
  std::string text = rule.left + " →";
  for (std::size_t i = 0; i <= rule.right.size(); ++i) {
    if (i == item.dot) text += " •";
    if (i < rule.right.size()) text += ' ' + rule.right[i];
  }
  return text;
}

}  // namespace interpretar
