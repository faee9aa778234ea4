#include "cli/learner/findings.hpp"

#include "cli/excerpt.hpp"
#include "lr/learner/tools.hpp"
#include "support/unicode.hpp"

namespace interpretar::cli {
namespace {

Json withPlace(Json object, Span span) {
  const Source& source = Source::containing(span);
  const LineAndColumn place = source.lineAndColumn(span.begin);
  object.update({{"file", source.name()}, {"line", place.line}, {"column", place.column}});
  return object;
}

std::string placesOf(const Diagnostic& it, bool inColour) {
  const bool isOfWholeFile = it.span == lr::startOf(Source::containing(it.span));
  return isOfWholeFile ? "" : describePlaces(it, inColour);
}

Json nodesOf(const lr::ContrastTree& tree) {
  using enum lr::ContrastNode::Kind;
  Json nodes = Json::array();
  for (const lr::ContrastNode& node : tree)
    nodes.push_back({{"depth", node.depth},
                     {"label", node.label},
                     {"style", node.kind == Own ? "current" : ""}});
  return nodes;
}

}  // namespace

void Findings::message(const std::string& key, const Diagnostic& it, Stream stream) {
  const std::string headline =
      (key == "error" ? "" : key + ": ") + withVisibleControls(it.headline);
  forPage["messages"].push_back(
      {{"kind", key}, {"headline", headline}, {"places", placesOf(it, false)}});
  if (stream == Stream::PageOnly) return;
  if (json_) {
    Json object = key == "error" ? errorAsJson(it.kind, it.headline, {}, PlacedNotes::of(it))
                                 : Json{{"message", it.headline}};
    console_.out(asLine({{key, withPlace(std::move(object), it.span)}}));
  }
  if (stream == Stream::Errors) {
    console_.err(emphasiseError(headline, console_.coloursErrors()) + '\n' +
                 placesOf(it, console_.coloursErrors()));
  } else if (!json_) {
    console_.out(emphasiseError(headline, console_.coloursOutput()) + '\n' +
                 placesOf(it, console_.coloursOutput()) + '\n');
  }
}

void Findings::refusal(const Diagnostic& error) {
  hasRefusal_ = true;
  message("error", error, Stream::Errors);
}

void Findings::warning(const Diagnostic& it, Stream stream) { message("warning", it, stream); }

void Findings::guess(const Diagnostic& it) { message("guess", it, Stream::Errors); }

void Findings::dilemma(const std::string& key, const views::Dilemma& it, Span place,
                       Stream stream) {
  const Json object = withPlace(asJson(it), place);
  Json& drawn = forPage[key].emplace_back(object);
  for (const std::size_t side : {0, 1})
    drawn["sides"][side]["nodes"] = nodesOf(it.sides[side].tree);
  if (stream == Stream::PageOnly) return;
  if (json_) return console_.out(asLine({{key, object}}));
  const Diagnostic where{.span = place,
                         .label = key == "conflict" ? "this rule loses" : "they part before this"};
  console_.out(emphasiseError(it.title, console_.coloursOutput()) + '\n' +
               describePlaces(where, console_.coloursOutput()) + describe(it) + '\n');
}

void Findings::counts(const views::GrammarCounts& it, Stream stream) {
  forPage["summary"] = it.describe();
  if (stream == Stream::PageOnly) return;
  console_.out(!json_ ? it.describe() + '\n'
                      : asLine({{"grammar",
                                 {{"states", it.states},
                                  {"shift_reduce", it.shiftReduce},
                                  {"reduce_reduce", it.reduceReduce}}}}));
}

}  // namespace interpretar::cli
