#include "grading/running/solution_server.hpp"

#include <chrono>
#include <nlohmann/json.hpp>

#include "eval/runtime/limits/limits.hpp"
#include "support/decimal.hpp"
#include "support/message.hpp"
#include "support/unicode.hpp"

namespace interpretar::grading {

std::string SolutionServer::answer(std::string_view request) {
  constexpr std::size_t kLongestReply = 1000;
  const double seconds = takeDecimal(request).value_or(1);
  const auto program = nlohmann::json::parse(request, nullptr, /*allow_exceptions=*/false);
  const bool loads = !solution_ || !program.is_string();
  std::string reply = "ready";
  currentPlace = source_.span();
  const auto start = std::chrono::steady_clock::now();
  const std::optional<Diagnostic> error = rt::runWithinLimits({seconds}, [&] {
    if (loads) solution_ = load_(source_, function_);
    if (!loads) reply = "value " + solution_->call(program.get<std::string>());
  });
  if (error && error->kind == ErrorKind::Limit) {
    const bool isLate =
        std::chrono::steady_clock::now() - start >= std::chrono::duration<double>(seconds);
    rt::cleanUp(/*reachedLimit=*/true);
    return isLate ? "timeout" : "memory";
  }
  if (error) reply = "error " + error->headline;
  if (const Place place = error && loads ? placeOf(error->span) : Place(); !place.isWholeFile())
    reply += formatted("\n{}:{}:{}: {}", place.file, place.start.line, place.start.column,
                       error->label.empty() ? "here" : error->label);
  return replaced(abbreviate(reply, kLongestReply), "\n", "\t");
}

}  // namespace interpretar::grading
