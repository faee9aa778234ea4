#include "lr/steps/narration.hpp"
#include "views/page_data/encoding.hpp"

namespace interpretar::views {
namespace {

constexpr std::size_t kMostEntriesAfterAGap = 2000;  // of the stack
constexpr std::size_t kTokensAhead = 30;

// The page colours a step, and finds its items, by this.
const char* kindOf(const ParseStep& step) {
  using enum ParseStep::Action;
  switch (step.action) {
    case Shift: return "shift";
    case Reduce: return "reduce";
    case Accept:
    case AcceptEarly: return "accept";
    case Refuse: return "refuse";
    case Error:
    case Unreported: return "error";
    case Pop:
    case PopPart: return "pop";
    case ShiftError: return "shiftError";
    case Discard:
    case Clear: return "discard";
    case NoErrorState:
    case NoInputLeft:
    case Exit:
    case Abort:
    case Loop:
    case Stop: return "stop";
  }
  __builtin_unreachable();
}

PageData encodeMove(const ParseStep& step, const lr::ParseRecord& parse,
                    const lr::Grammar& grammar) {
  const lr::NarratedStep it = narrate(step, parse, grammar);
  PageData cells = PageData::array();
  for (const auto& [state, symbol] : it.cells) cells.push_back({state, symbol});
  return {{"kind", kindOf(step)}, {"title", it.title}, {"why", it.why},
          {"state", step.state},  {"rule", step.rule}, {"target", step.target},
          {"popped", it.popped},  {"cells", cells},    {"isDecided", it.isDecided}};
}

// The entries that are on the stack at some step.
PageData encodeEntries(const lr::ParseRecord& parse) {
  std::set<int> wanted;
  for (const ParseStep& step : parse.steps) {
    int id = step.top;
    for (std::size_t i = 0;
         id != lr::kUnknownStack && i < kMostEntriesAfterAGap && wanted.insert(id).second; ++i)
      id = (*parse.forest)[id].below;
  }
  PageData entries = PageData::array();
  for (const int id : wanted) {
    const lr::ParseNode& node = (*parse.forest)[id];
    PageData& entry =
        entries.emplace_back(PageData{{"id", id},
                                      {"symbol", node.symbol},
                                      {"state", node.state},
                                      {"below", node.below},
                                      {"span", encodeSpan(parse.spanOf(node.first, node.end))}});
    if (node.rule == lr::ParseNode::kNoRule) continue;
    entry["rule"] = node.rule;
    const std::vector<int> parts = parse.forest->partsOf(id);
    if (std::ranges::all_of(parts, [&](int part) { return wanted.contains(part); }))
      entry["parts"] = parts;
  }
  return entries;
}

}  // namespace

PageData encodeParse(const lr::ParseRecord& parse, const lr::Grammar& grammar, SharedData& moves,
                     std::set<int>& states) {
  PageData steps = PageData::array();
  PageData input = PageData::array();
  std::size_t nextToken = 0;
  for (const ParseStep& step : parse.steps) {
    const std::size_t end = std::min(step.lookahead + kTokensAhead, parse.symbols.size());
    for (nextToken = std::max(nextToken, step.lookahead); nextToken < end; ++nextToken)
      input.push_back(
          {{"symbol", parse.symbols[nextToken]}, {"span", encodeSpan(parse.spans[nextToken])}});
    PageData& it =
        steps.emplace_back(PageData{{"number", step.number + 1},
                                    {"move", moves.indexOf(encodeMove(step, parse, grammar))},
                                    {"top", step.top},
                                    {"token", input.size() - (nextToken - step.lookahead)}});
    if (parse.errors.contains(step.error)) it["error"] = encodeMessage(parse.errors.at(step.error));
    states.insert({step.state, step.target});
  }
  return {{"steps", std::move(steps)},
          {"input", std::move(input)},
          {"entries", encodeEntries(parse)},
          {"wasCut", parse.wasCut}};
}

}  // namespace interpretar::views
