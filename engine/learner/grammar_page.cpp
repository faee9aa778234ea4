// The page of a session.

#include "engine/learner/grammar_session.hpp"

namespace interpretar::engine {
namespace {

std::vector<std::string> tabsFor(const Json& findings, const GrammarSettings& settings,
                                 bool hasCourse) {
  std::vector<std::string> tabs{"tokens", "tree", "grammar", "check"};
  const auto addIf = [&](bool isWanted, std::initializer_list<const char*> names) {
    if (isWanted) tabs.insert(tabs.end(), names.begin(), names.end());
  };
  addIf(!settings.isTopDown, {"parser", "automaton", "table", "conflict"});
  addIf(settings.isTopDown, {"top-down"});
  addIf(findings.contains("fix") && !findings["fix"]["edits"].empty(), {"fix"});
  addIf(!findings["ambiguity"].empty() || settings.seeksAmbiguity, {"ambiguity"});
  addIf(hasCourse, {"sets", "ll-table", "derivation", "classes"});
  addIf(hasCourse && !settings.isTopDown, {"item-sets", "lr-table"});
  return tabs;
}

}  // namespace

std::string GrammarSession::page(const std::string& title) const {
  const Json& findings = pageFindings_.json;
  const std::string summary = findings["summary"];
  const bool hasCourse = !course_.is_null();
  views::PageFrame frame{.name = title,
                         .language = summary,
                         .tabs = tabsFor(findings, settings_, hasCourse),
                         .findings = &findings,
                         .course = hasCourse ? &course_ : nullptr};
  frame.firstTab = isRefused_                 ? "check"
                   : settings_.seeksAmbiguity ? "ambiguity"
                   : !inputs_.empty()         ? (settings_.isTopDown ? "top-down" : "parser")
                   : settings_.isTopDown && hasCourse ? "ll-table"
                   : !findings["conflict"].empty()    ? "conflict"
                   : findings["messages"].empty() && hasCourse && grammar().endsAsInBooks()
                       ? "sets"
                       : "check";
  std::set<std::string> needed = pageFindings_.files;
  for (const Span place : hasParser() ? parser().places : std::vector<Span>())
    needed.insert(Source::containing(place).name());
  for (const Input& input : inputs_) frame.files.push_back(&input.source);
  for (const Source& file : tables_.sources) {
    // A page may be sent to others, so it has a header only if it needs that.
    const bool isNeeded = &file == &loaded_.grammarText || &file == loaded_.scannerText ||
                          needed.contains(file.name());
    if (isNeeded && std::ranges::count(frame.files, &file) == 0) frame.files.push_back(&file);
  }

  views::Page page;
  if (!hasParser()) return page.data(frame);
  frame.grammar = &grammar();
  frame.rulePlaces = parser().places;
  for (const Input& input : inputs_) {
    if (isRefused_ && !input.record.parse.forest) continue;
    if (views::ProgramRecord* record = page.beginProgram()) *record = input.record;
    page.endProgram();
  }
  return page.data(frame);
}

}  // namespace interpretar::engine
