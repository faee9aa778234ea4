#include "grading/running/reply.hpp"

#include <algorithm>
#include <array>
#include <csignal>
#include <cstring>

#include "grading/answer_text.hpp"
#include "grading/running/uncaught_errors.hpp"
#include "support/decoder.hpp"
#include "support/unicode.hpp"

namespace interpretar::grading {
namespace {

constexpr std::size_t kLongestShown = 200;
constexpr std::size_t kMostLinesKept = 10;
constexpr std::string_view kDigits = "0123456789";

// What programming languages print for a missing value.
constexpr std::array<std::string_view, 6> kNothings{"none", "null",      "nil",
                                                    "nan",  "undefined", "#<void>"};

bool has(std::string_view text, std::string_view part) {
  return text.find(part) != std::string_view::npos;
}

std::string lettersOf(std::string_view line) {
  std::string letters(line);
  std::erase_if(letters, [](char letter) { return letter < 'a' || letter > 'z'; });
  return letters;
}

std::string withoutColours(std::string text) {
  std::string plain;
  for (std::size_t i = 0; i < text.size(); ++i) {
    const bool isEscape = text.compare(i, 2, "\x1B[") == 0;
    const std::size_t end = isEscape ? text.find_first_not_of("0123456789;", i + 2) : 0;
    if (isEscape && end < text.size() && (text[end] == 'm' || text[end] == 'K')) {
      i = end;
    } else {
      plain += text[i];
    }
  }
  return plain;
}

// A shell that outlives its command reports the signal as an exit status.
std::optional<int> signalOf(const ProcessResult& result) {
  constexpr std::array kCrashes{SIGILL, SIGTRAP, SIGABRT, SIGBUS,
                                SIGFPE, SIGKILL, SIGSEGV, SIGTERM};
  if (result.reason == ProcessResult::Reason::Signal) return result.code;
  const int signal = result.code - 128;
  return std::ranges::count(kCrashes, signal) > 0 ? std::optional(signal) : std::nullopt;
}

std::optional<std::string> breakdownOf(const ProcessResult& result) {
  if (result.reason == ProcessResult::Reason::Timeout)
    return localised("(no answer: out of time)", "(sin respuesta: tiempo agotado)");
  if (result.reason == ProcessResult::Reason::Flood)
    return localised("(no answer: a flood of output)", "(sin respuesta: escribe sin parar)");
  const std::optional<int> signal = signalOf(result);
  if (!signal) return std::nullopt;
  return localised("(no answer: ended by signal {}, {})",
                   "(sin respuesta: terminó por la señal {}, {})", *signal, strsignal(*signal));
}

// Data, such as 1::[] or None, with no sign that it is meant as an error message.
bool looksLikeData(std::string_view line) {
  return std::ranges::count(kNothings, line) > 0 ||
         (line.find_first_not_of("0123456789[](),:.-+*/") == std::string_view::npos &&
          line.find_first_of("0123456789[") != std::string_view::npos);
}

}  // namespace

std::vector<std::string> printedLines(std::string_view bytes) {
  const std::string text = withoutColours(decoded(bytes));
  std::vector<std::string> lines;
  for (std::size_t start = 0; start < text.size();) {
    const std::size_t end = std::min(text.find('\n', start), text.size());
    std::string line = text.substr(start, end - start);
    if (!normalised(line).empty()) lines.push_back(std::move(line));
    start = end + 1;
  }
  return lines;
}

Reply::Reply(const ProcessResult& result) : seconds(result.seconds) {
  const std::vector<std::string> out = printedLines(result.out);
  const std::vector<std::string> err = printedLines(result.err);
  for (const auto* lines : {&out, &err}) {
    for (const std::string& it : std::span(*lines).last(std::min(lines->size(), kMostLinesKept)))
      printed.push_back(abbreviate(it, kLongestShown));
  }
  if (auto breakdown = breakdownOf(result)) {
    shown = std::move(*breakdown);
    kind = result.reason == ProcessResult::Reason::Timeout ? Kind::Timeout : Kind::Breakdown;
    return;
  }
  if (out.empty() && err.empty()) {
    shown =
        localised("(no output; exit status {})", "(sin salida; estado de salida {})", result.code);
    if (result.code == 0) kind = Kind::Breakdown;
    return;
  }
  isQuiet = result.code == 0 && !out.empty();
  const std::string uncaught = result.code != 0 ? messageIn(err) : "";
  const std::string& answer = isOverflow(uncaught) ? uncaught
                              : !out.empty()       ? out.back()
                              : uncaught.empty()   ? err.back()
                                                   : uncaught;
  shown = abbreviate(answer, kLongestShown);
  line = normalised(answer);
  if (isOverflow(answer)) kind = Kind::Breakdown;
}

Reply::Reply(Kind its, std::string_view text, double time)
    : kind(its),
      shown(abbreviate(text, kLongestShown)),
      line(normalised(text)),
      isQuiet(its == Kind::Value),
      seconds(time) {}

void ReplyReader::learnFrom(const Program& probe, const Reply& reply) {
  const std::string value = normalised(probe.answer);
  const std::size_t at = reply.line.find(value);
  if (!reply.isQuiet || at == std::string::npos || agrees(probe, reply)) return;
  std::string before = reply.line.substr(0, at);
  std::size_t length = reply.line.size() - at;  // it may be written longer, as 1.0
  while (length > value.size() && (reply.line[at + length - 1] == '.' ||
                                   !course_.isSameValue(reply.line.substr(at, length), value)))
    --length;
  std::string after = reply.line.substr(at + length);
  const bool changesIt = (before + after).find_first_of(kDigits) != std::string::npos ||
                         before.ends_with('-') || before.ends_with('~');
  if (!changesIt && !has(reply.line, "error")) frames_.emplace_back(before, after);
}

std::vector<std::string_view> ReplyReader::possibleAnswersIn(std::string_view line) const {
  std::vector<std::string_view> answers{line};
  for (const auto& [before, after] : frames_) {
    const std::size_t around = before.size() + after.size();
    if (line.size() > around && line.starts_with(before) && line.ends_with(after))
      answers.push_back(line.substr(before.size(), line.size() - around));
  }
  return answers;
}

// "Error de tipos: aplicación de + a un booleano" names one kind, not two.
std::vector<const NamedError*> ReplyReader::errorsNamedIn(std::string_view line) const {
  const std::string letters = lettersOf(line);
  std::vector<const NamedError*> named;
  for (const NamedError& error : errors_) {
    for (const std::string_view word : error.words) {
      if (has(letters, formatted("errorde{}", word))) return {&error};
      if (has(letters, word)) named.push_back(&error);
    }
  }
  return named;
}

const NamedError* ReplyReader::namedErrorOf(const Program& program) const {
  const std::string headline = normalised(program.answer);
  for (const NamedError& error : errors_) {
    if (std::ranges::any_of(error.ours, [&](auto start) { return headline.starts_with(start); }))
      return &error;
  }
  return nullptr;
}

bool ReplyReader::takesAnyError(const Program& program) const {
  return program.isError && namedErrorOf(program) == nullptr;
}

bool ReplyReader::isRightError(const Program& program, const Reply& reply) const {
  const NamedError* wanted = namedErrorOf(program);
  if (wanted == nullptr) return true;
  const auto named = errorsNamedIn(reply.line);
  return named.empty() ? wanted->mayBeUnnamed : std::ranges::count(named, wanted) > 0;
}

bool ReplyReader::isValue(const Reply& reply) const {
  if (reply.kind != Reply::Kind::Printed) return reply.kind == Reply::Kind::Value;
  return std::ranges::any_of(possibleAnswersIn(reply.line), [&](std::string_view line) {
    return course_.isValue(line) || (reply.isQuiet && looksLikeData(line));
  });
}

std::string ReplyReader::errorKindIn(const Reply& reply) const {
  constexpr std::size_t kLettersOfAKind = 12;
  return isValue(reply) ? "" : lettersOf(reply.line).substr(0, kLettersOfAKind);
}

bool ReplyReader::agrees(const Program& program, const Reply& reply) const {
  if (reply.kind == Reply::Kind::Breakdown || reply.kind == Reply::Kind::Timeout) return false;
  if (program.isError) return !isValue(reply) && isRightError(program, reply);
  if (reply.kind == Reply::Kind::Error) return false;
  const std::string answer = normalised(program.answer);
  return std::ranges::any_of(possibleAnswersIn(reply.line), [&](std::string_view line) {
    return line == answer || course_.isSameValue(line, answer);
  });
}

}  // namespace interpretar::grading
