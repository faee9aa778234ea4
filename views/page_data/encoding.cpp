#include "views/page_data/encoding.hpp"

#include "support/unicode.hpp"

namespace interpretar::views {
namespace {

constexpr std::size_t kLongestFile = 1'000'000;  // in characters

PageData encodeFile(const Source& file) {
  const std::string_view text = file.text(file.span());
  return {{"name", file.name()},
          {"span", encodeSpan(file.span())},
          {"text", abbreviate(text, kLongestFile)},
          {"wasCut", countCharacters(text) > kLongestFile}};
}

PageData encodeTokens(const lr::ParseRecord& parse) {
  PageData tokens = PageData::array();
  for (const lr::ShownToken& it : parse.tokens) {
    if (it.isWritten)
      tokens.push_back({{"symbol", it.symbol},
                        {"span", encodeSpan(it.span)},
                        {"rule", it.rule},
                        {"why", it.why}});
  }
  return tokens;
}

PageData encodeTree(const Outline& tree) {
  PageData nodes = PageData::array();
  for (const Outline::Node& it : tree.nodes)
    nodes.push_back({{"depth", it.depth}, {"label", it.label}, {"span", encodeSpan(it.span)}});
  return nodes;
}

PageData encodePartings(const std::deque<RunRecord>& runs, ExplainParting explain) {
  PageData partings = PageData::array();
  for (std::size_t i = 0; explain != nullptr && i < runs.size(); ++i) {
    for (std::size_t j = i + 1; j < runs.size(); ++j) {
      const Parting it = findParting(runs[i], runs[j]);
      const bool isFound = it.kind == Parting::Kind::Found;
      partings.push_back({{"runs", {i, j}},
                          {"steps", it.steps},
                          {"kind", isFound                           ? "found"
                                   : it.kind == Parting::Kind::Never ? "never"
                                                                     : "notRecorded"},
                          {"reason", isFound ? explain(it) : ""}});
    }
  }
  return partings;
}

}  // namespace

std::string asText(const PageData& data) {
  return data.dump(-1, ' ', false, PageData::error_handler_t::replace);
}

std::size_t SharedData::indexOf(PageData item) {
  const auto [entry, isNew] = indices_.try_emplace(asText(item), items.size());
  if (isNew) items.push_back(std::move(item));
  return entry->second;
}

PageData encodeSpan(Span span) { return {span.begin, span.end}; }

PageData encodeText(const LinkedText& text) {
  PageData pieces = PageData::array();
  for (const auto& [words, link] : text.pieces)
    pieces.push_back(link ? PageData{{"text", words}, {"link", encodeSpan(*link)}}
                          : PageData{{"text", words}});
  return pieces;
}

PageData encodeMessage(const Message& message) {
  PageData others = PageData::array();
  for (const Message::Note& note : message.notes) {
    if (note.place && !note.isCall) others.push_back(encodeSpan(note.place->span));
  }
  return {{"headline", abbreviate(message.headline, kMaxViewSteps)},
          {"span", encodeSpan(message.place.span)},
          {"otherSpans", others},
          {"places", encodeText(linkPlaces(message))}};
}

PageData encodePage(const PageFrame& frame, const std::deque<ProgramRecord>& programs,
                    std::size_t leftOut) {
  SharedData drawings;
  SharedData moves;
  std::set<int> states;
  PageData encoded = PageData::array();
  for (const ProgramRecord& it : programs) {
    PageData runs = PageData::array();
    for (const RunRecord& run : it.runs) runs.push_back(encodeRun(run, drawings));
    encoded.push_back({{"number", it.number},
                       {"span", encodeSpan(it.span)},
                       {"summary", summarise(it.span, kTraceWidth)},
                       {"tokens", encodeTokens(it.parse)},
                       {"tokensWereCut", it.parse.tokens.size() > kMaxViewSteps + 1},
                       {"parse", encodeParse(it.parse, *frame.grammar, moves, states)},
                       {"tree", encodeTree(it.tree)},
                       {"treeWasCut", it.tree.wasCut},
                       {"types", encodeRun(it.types, drawings)},
                       {"runs", std::move(runs)},
                       {"testsLeftOut", it.testsLeftOut},
                       {"partings", encodePartings(it.runs, frame.explainParting)},
                       {"answer", encodeText(it.transcript)},
                       {"error", it.error ? encodeMessage(*it.error) : PageData()}});
  }
  PageData files = PageData::array();
  for (const Source* file : frame.files) files.push_back(encodeFile(*file));
  return {{"language", frame.language},
          {"name", frame.name},
          {"tabs", frame.tabs},
          {"firstTab", frame.firstTab},
          {"files", std::move(files)},
          {"findings", frame.findings != nullptr ? *frame.findings : PageData()},
          {"course", frame.course != nullptr ? *frame.course : PageData()},
          {"programsLeftOut", leftOut},
          {"programs", std::move(encoded)},
          {"drawings", std::move(drawings.items)},
          {"moves", std::move(moves.items)},
          {"grammar", frame.grammar != nullptr ? encodeGrammar(*frame.grammar, frame.rulePlaces,
                                                               states, frame.course != nullptr)
                                               : PageData()}};
}

}  // namespace interpretar::views
