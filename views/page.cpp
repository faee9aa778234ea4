#include "views/page.hpp"

#include <algorithm>
#include <nlohmann/json.hpp>

#include "views/page_files.hpp"
#include "views/page_grammar.hpp"

namespace interpretar::views {
namespace {

using Json = nlohmann::ordered_json;

// These keep the page small enough to open and to mail, whatever the input.
constexpr std::size_t kMostPrograms = 500;
constexpr std::size_t kMostSteps = 100'000;
constexpr std::size_t kLongestSource = 200'000;

std::string asText(const Json& data) {
  return data.dump(-1, ' ', false, Json::error_handler_t::replace);
}

// Builds the page's data. Spans become byte offsets into the source.
struct Encoder {
  const Source& source;
  const lr::Grammar* grammar;
  std::set<int> states = {};  // the states in which some step is taken
  Json drawings = Json::array();
  std::map<std::string, std::size_t> drawingIndices = {};

  Json encode(Span span) const {
    return {span.begin - source.span().begin, span.end - source.span().begin};
  }

  static Json encode(const ShownBinding& it) { return Json::array({it.name, it.value}); }

  static Json encode(const DrawnBinding& it) {
    return {{"name", it.binding.name},
            {"value", it.binding.value},
            {"outer", it.outer},
            {"captured", it.captured ? Json(*it.captured) : Json()}};
  }

  // Most steps have the environment of an earlier one.
  std::size_t indexOf(const Drawing& drawing) {
    Json encoded = encode(drawing);
    const auto [entry, isNew] = drawingIndices.try_emplace(asText(encoded), drawings.size());
    if (isNew) drawings.push_back(std::move(encoded));
    return entry->second;
  }

  Json encode(const TraceStep& step) {
    Json it{{"depth", step.depth},
            {"text", step.text},
            {"span", encode(step.span)},
            {"calls", step.callCount}};
    if (step.continues) it["continues"] = true;
    if (!step.assumptions.empty()) it["assumptions"] = encode(step.assumptions);
    if (step.environment) it["drawing"] = indexOf(*step.environment);
    if (step.opens)
      it["opens"] = {{"text", step.opens->text}, {"place", encode(step.opens->place)}};
    return it;
  }

  Json encode(const RunRecord& run) {
    return {{"variant", run.model},
            {"steps", encode(run.steps)},
            {"message", run.message ? Json(*run.message) : Json()}};
  }

  Json encode(const lr::ShownToken& token) const {
    return {{"symbol", token.symbol},
            {"span", encode(token.span)},
            {"rule", token.rule},
            {"why", token.why},
            {"isWritten", token.isWritten}};
  }

  Json encode(const Outline::Node& node) const {
    return {{"depth", node.depth}, {"label", node.label}, {"span", encode(node.span)}};
  }

  template <class T>
  Json encode(const std::vector<T>& items) {
    Json list = Json::array();
    for (const T& item : items) list.push_back(encode(item));
    return list;
  }

  Json encodeParse(const ProgramRecord& program) {
    Json steps = Json::array();
    for (const lr::ExplainedStep& row : explainParse(program.parse, *grammar)) {
      const ParseStep& step = row.step;
      steps.push_back({{"state", step.state},
                       {"target", step.target},
                       {"token", step.lookahead},
                       {"action", row.action},
                       {"reason", row.reason},
                       {"popped", row.popped},
                       {"pushed", row.pushed}});
      states.insert(step.state);
    }
    return steps;
  }

  Json encodeProgram(const ProgramRecord& program) {
    Json error;
    if (program.error) {
      error = {{"headline", abbreviate(program.error->headline, kMaxViewSteps)},
               {"span", encode(program.error->span)}};
    }
    return {{"span", encode(program.span)},
            {"summary", source.summary(program.span, kTraceWidth)},
            {"tokens", encode(program.parse.tokens)},
            {"parse", encodeParse(program)},
            {"parseWasCut", program.parse.wasCut},
            {"tree", encode(program.tree.nodes)},
            {"treeWasCut", program.tree.wasCut},
            {"types", encode(program.types)},
            {"runs", encode(program.runs)},
            {"answer", program.transcript},
            {"error", error}};
  }
};

// Inside a script element only "<" can start markup.
std::string asScriptText(const Json& data) {
  std::string text;
  for (const char byte : asText(data)) {
    if (byte == '<') {
      text += "\\u003c";
    } else {
      text += byte;
    }
  }
  return text;
}

void fillElement(std::string& page, std::string_view startTag, std::string_view contents) {
  page.insert(page.find(startTag) + startTag.size(), contents);
}

}  // namespace

void RunRecord::endWith(TraceStep failure, std::string_view notes) {
  failure.text = abbreviate(failure.text, kMaxViewSteps);
  steps.push_back(std::move(failure));
  message = abbreviate(notes, kMaxViewSteps);
}

bool Page::hasRoom() const { return programs_.size() < kMostPrograms && steps_ < kMostSteps; }

void Page::add(std::optional<ProgramRecord> record) {
  if (!record) {
    ++leftOut_;
    return;
  }
  steps_ += record->parse.steps.size() + record->types.steps.size();
  for (const RunRecord& run : record->runs) steps_ += run.steps.size();
  programs_.push_back(std::move(*record));
}

std::string Page::html(const PageFrame& frame, const Source& source,
                       const lr::Grammar* grammar) const {
  Encoder encoder{source, grammar};
  Json programs = Json::array();
  for (const ProgramRecord& program : programs_) programs.push_back(encoder.encodeProgram(program));
  const std::string_view text = source.text(source.span());
  const Json data{
      {"language", frame.language},
      {"name", frame.name},
      {"tabs", frame.tabs},
      {"followsFile", frame.followsFile},
      {"findings", frame.findings != nullptr ? *frame.findings : Json()},
      {"source", abbreviate(text, kLongestSource)},
      {"sourceWasCut", countCharacters(text) > kLongestSource},
      {"programsLeftOut", leftOut_},
      {"programs", programs},
      {"drawings", encoder.drawings},
      {"grammar", grammar != nullptr ? encodeGrammar(*grammar, encoder.states) : Json()}};

  std::string page(pageHtml());
  // To see whether it has changed, a page loads itself in a frame.
  if (frame.followsFile) fillElement(page, "default-src 'none';", " frame-src 'self' file:;");
  fillElement(page, "<style>", pageStyle());
  fillElement(page, R"(<script id="code">)", pageScript());
  // This comes last, so that no marker is searched for in the program's text.
  fillElement(page, R"(<script id="data" type="application/json">)", asScriptText(data));
  return page;
}

}  // namespace interpretar::views
