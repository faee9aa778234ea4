#include "engine/output/transcript.hpp"

#include "support/unicode.hpp"

namespace interpretar::engine {
namespace {

std::vector<Place> placesOf(const Event::Body& body) {
  if (const auto* error = get_if<Error>(&body)) return views::placesIn(error->message);
  if (const auto* warning = get_if<Warning>(&body)) return views::placesIn(warning->message);
  const auto* remark = get_if<Remark>(&body);
  return remark != nullptr ? remark->places : std::vector<Place>();
}

}  // namespace

void Transcript::add(const Event& event) {
  if (holds_alternative<View>(event.body) || holds_alternative<TraceStep>(event.body)) return;
  const bool isOutput =
      holds_alternative<Printed>(event.body) || holds_alternative<Answer>(event.body);
  std::size_t& room = isOutput ? roomForOutput_ : roomForMessages_;
  if (room == 0) return;
  printed_.clear();
  print(event, {.errorsAreAnswers = errorsAreAnswers_}, *this);
  const std::size_t length = countCharacters(printed_);
  text_.add(abbreviate(printed_, room), placesOf(event.body));
  room -= std::min(room, length);
  if (room == 0)
    text_.add(isOutput ? "\n(Any further output is left out.)\n"
                       : "\n(Any further messages are left out.)\n");
}

}  // namespace interpretar::engine
