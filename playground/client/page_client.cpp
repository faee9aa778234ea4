#include "playground/client/page_client.hpp"

#include "eval/runtime/limits/limits.hpp"
#include "playground/host/host.hpp"
#include "support/unicode.hpp"
#include "support/visit.hpp"

namespace interpretar::playground {
namespace {

using engine::Json;

// More would make the page slow, and nobody reads that much.
constexpr std::size_t kMostOutputKiB = 256;

Diagnostic flood() {
  return limitReached(localised("the output is longer than the {} KiB that this page shows",
                                "la salida supera los {} KiB que muestra esta página",
                                kMostOutputKiB));
}

Json encodePlace(const Place& place) {
  const std::uint32_t base = Source::containing(place.span).span().begin;
  const Span span = place.isWholeFile() ? Span{base, base} : place.span;
  return {{"file", place.file}, {"span", {span.begin - base, span.end - base}}};
}

void sendProblem(std::string_view severity, const Message& message) {
  // A limit is no fault of the text.
  if (message.kind == ErrorKind::Limit) return;
  Json problem = encodePlace(message.place);
  problem.update(
      {{"severity", severity}, {"headline", message.headline}, {"notes", Json::array()}});
  for (const auto& [text, place, isCall] : message.notes)
    problem["notes"].push_back(
        place ? formatted("{}:{}: {}", place->start.line, place->start.column, text) : text);
  host::call({"problem", engine::asLine(problem)});
}

}  // namespace

void PageClient::receive(engine::Event event) {
  if (job_ == Request::Job::Run) print(event, format_, *this);
  if (job_ != Request::Job::Check) return;
  if (const auto* error = get_if<engine::Error>(&event.body)) sendProblem("error", error->message);
  if (const auto* warning = get_if<engine::Warning>(&event.body))
    sendProblem("warning", warning->message);
}

void PageClient::receiveFinding(const engine::Finding& finding) {
  if (job_ == Request::Job::Run) print(finding, format_, *this);
  if (job_ != Request::Job::Check) return;
  visit(Overloaded{[](const engine::Refusal& it) { sendProblem("error", it.message); },
                   [](const engine::GrammarWarning& it) { sendProblem("warning", it.message); },
                   [](const engine::Guess& it) { sendProblem("info", it.message); },
                   [](const engine::ConflictFound& it) {
                     sendProblem("warning", {.headline = it.report.title,
                                             .place = it.place,
                                             .notes = {{it.report.cure.advice}}});
                   },
                   [](const engine::LlConflictFound& it) {
                     sendProblem("warning", {.headline = it.report.title,
                                             .place = it.place,
                                             .notes = {{it.report.explanation}}});
                   },
                   [](const auto& /*whatHasNoPlace*/) {}},
        finding);
}

void PageClient::write(std::string_view stream, std::string_view text) {
  std::size_t room = (kMostOutputKiB << 10U) - written_;
  if (text.size() <= room) {
    written_ += text.size();
    if (!text.empty()) isMidLine_ = text.back() != '\n';
    host::call({"write", stream, text});
    return;
  }
  while (room > 0 && isContinuationByte(text[room])) --room;
  write(stream, text.substr(0, room));
  written_ = 0;  // for the message
  if (isMidLine_) write(stream, "\n");
  rt::giveUp(flood);
}

// As four numbers each, because a long file has too many for JSON.
void sendTokens(const File& file, std::span<const ClassifiedToken> tokens) {
  std::vector<std::int32_t> numbers;
  for (const auto& [tokenClass, span, nesting] : tokens) {
    numbers.insert(numbers.end(),
                   {static_cast<std::int32_t>(tokenClass), static_cast<std::int32_t>(span.begin),
                    static_cast<std::int32_t>(span.end), nesting});
  }
  host::call({"tokens",
              file.name,
              {reinterpret_cast<const char*>(numbers.data()), std::span(numbers).size_bytes()}});
}

}  // namespace interpretar::playground
