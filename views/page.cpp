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

// Builds the page's data. Spans become byte offsets into the source.
struct Encoder {
  const Source& source;
  const lr::Grammar* grammar;
  std::set<int> states = {};  // that some step is taken in

  Json encode(Span span) const {
    return {span.begin - source.span().begin, span.end - source.span().begin};
  }

  Json encode(const TraceStep& step) const {
    Json bindings = Json::array();
    for (const auto& [name, value] : step.bindings) bindings.push_back(Json::array({name, value}));
    return {{"depth", step.depth},
            {"text", step.text},
            {"span", encode(step.span)},
            {"bindings", bindings}};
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
  Json encode(const std::vector<T>& items) const {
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
            {"run", encode(program.run)},
            {"answer", program.transcript},
            {"error", error}};
  }
};

// Inside a script element only "<" can start markup.
std::string asScriptText(const Json& data) {
  std::string text;
  for (const char byte : data.dump(-1, ' ', false, Json::error_handler_t::replace)) {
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

void ProgramRecord::noteStep(const TraceStep& step) {
  if (run.size() < kMaxViewSteps) {
    run.push_back(step);
  } else if (run.size() == kMaxViewSteps) {
    run.push_back({0, cutNotice(kMaxViewSteps, "steps"), step.span, {}});
  }
}

bool Page::hasRoom() const { return programs_.size() < kMostPrograms && steps_ < kMostSteps; }

void Page::add(std::optional<ProgramRecord> record) {
  if (!record) {
    ++leftOut_;
    return;
  }
  steps_ += record->parse.steps.size() + record->types.size() + record->run.size();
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
      {"grammar", grammar != nullptr ? encodeGrammar(*grammar, encoder.states) : Json()}};

  std::string page(pageHtml());
  // To see whether it has changed, a page loads itself in a frame.
  if (frame.followsFile) fillElement(page, "default-src 'none';", " frame-src 'self' file:;");
  fillElement(page, "<style>", pageStyle());
  fillElement(page, R"(<script id="code">)", pageScript());
  // Last, so that nothing is looked for in the program's text.
  fillElement(page, R"(<script id="data" type="application/json">)", asScriptText(data));
  return page;
}

}  // namespace interpretar::views
