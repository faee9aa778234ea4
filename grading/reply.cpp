#include "grading/reply.hpp"

#include <algorithm>
#include <array>
#include <charconv>
#include <cmath>
#include <csignal>
#include <cstring>

#include "support/decoder.hpp"
#include "support/unicode.hpp"

namespace interpretar::grading {
namespace {

constexpr std::size_t kLongestShown = 200;
constexpr std::string_view kDigits = "0123456789";

// The host language's own words for a runaway recursion, which is no error of the program's.
constexpr std::array<std::string_view, 4> kOverflows{"maximumrecursiondepth", "maximumcallstack",
                                                     "stackoverflow", "stack_overflow"};
// What host languages print for a value that is missing.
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
std::optional<int> signalOf(const Ending& ending) {
  constexpr std::array kCrashes{SIGILL, SIGTRAP, SIGABRT, SIGBUS,
                                SIGFPE, SIGKILL, SIGSEGV, SIGTERM};
  if (ending.way == Ending::Way::Signal) return ending.code;
  const int signal = ending.code - 128;
  return std::ranges::count(kCrashes, signal) > 0 ? std::optional(signal) : std::nullopt;
}

std::optional<std::string> breakdownOf(const Ending& ending) {
  if (ending.way == Ending::Way::Timeout)
    return localised("(no answer: out of time)", "(sin respuesta: tiempo agotado)");
  if (ending.way == Ending::Way::Flood)
    return localised("(no answer: a flood of output)", "(sin respuesta: escribe sin parar)");
  const std::optional<int> signal = signalOf(ending);
  if (!signal) return std::nullopt;
  return localised("(no answer: ended by signal {}, {})",
                   "(sin respuesta: terminó por la señal {}, {})", *signal, strsignal(*signal));
}

std::optional<double> readDecimal(std::string_view text) {
  double number = 0;
  const auto [end, error] = std::from_chars(text.data(), text.data() + text.size(), number);
  const bool isWhole = error == std::errc() && end == text.data() + text.size();
  return isWhole && text.find_first_of(kDigits) < text.size() ? std::optional(number)
                                                              : std::nullopt;
}

// Data, such as 1::[] or None, with nothing to show that it is meant as a complaint.
bool looksLikeData(std::string_view line) {
  return std::ranges::count(kNothings, line) > 0 ||
         (line.find_first_not_of("0123456789[](),:.-+*/") == std::string_view::npos &&
          line.find_first_of("0123456789[") != std::string_view::npos);
}

}  // namespace

std::vector<std::string> printedLines(std::string_view bytes) {
  std::string text;
  Decoder decoder;
  if (!bytes.empty()) decoder.feed(bytes, text);
  decoder.feed({}, text);
  text = withoutColours(std::move(text));
  std::vector<std::string> lines;
  for (std::size_t start = 0; start < text.size();) {
    const std::size_t end = std::min(text.find('\n', start), text.size());
    std::string line = text.substr(start, end - start);
    if (!normalised(line).empty()) lines.push_back(std::move(line));
    start = end + 1;
  }
  return lines;
}

std::string normalised(std::string_view text) {
  // The letters of Latin-1 from À on, which come again in lower case.
  constexpr std::string_view kUnaccented = "aaaaaaaceeeeiiiidnooooo*ouuuuyty";
  std::string plain;
  while (!text.empty()) {
    char32_t character = takeCharacter(text);
    const bool isAccent = character >= 0x300 && character < 0x370;
    if (character <= U' ' || isAccent || isInvisibleSpace(character)) continue;
    if (character >= U'A' && character <= U'Z') character += U'a' - U'A';
    if (character >= 0xC0 && character <= 0xFF) character = kUnaccented[character % 32];
    appendUtf8(plain, character);
  }
  return plain;
}

std::optional<double> readNumber(std::string_view line) {
  if (line.starts_with('(') && line.ends_with(')')) line = line.substr(1, line.size() - 2);
  if (line.ends_with('l')) line.remove_suffix(1);
  std::string text(line);
  if (text.starts_with('~')) text[0] = '-';
  const std::size_t slash = text.find('/');
  if (slash == std::string::npos) return readDecimal(text);
  const auto top = readDecimal(text.substr(0, slash));
  const auto bottom = readDecimal(text.substr(slash + 1));
  return top && bottom ? std::optional(*top / *bottom) : std::nullopt;
}

std::optional<bool> readBoolean(std::string_view line) {
  if (line == "true" || line == "#t") return true;
  if (line == "false" || line == "#f") return false;
  return std::nullopt;
}

bool isSameNumber(std::string_view line, std::string_view answer) {
  const auto got = readNumber(line);
  const auto wanted = readNumber(answer);
  // C's %g prints six digits. Doubles lose far less on the way to a whole number.
  const double slack = has(answer, "/") && !has(line, "/") ? 1e-5 : 1e-11;
  return got && wanted && std::abs(*got - *wanted) <= slack * std::max(1.0, std::abs(*wanted));
}

Reply::Reply(const Ending& ending) {
  if (auto breakdown = breakdownOf(ending)) {
    shown = std::move(*breakdown);
    brokeDown = true;
    return;
  }
  std::vector<std::string> lines = printedLines(ending.out);
  isQuiet = ending.code == 0 && !lines.empty();
  if (lines.empty()) lines = printedLines(ending.err);
  if (lines.empty()) {
    shown =
        localised("(no output; exit status {})", "(sin salida; estado de salida {})", ending.code);
    brokeDown = ending.code == 0;
    return;
  }
  shown = abbreviate(lines.back(), kLongestShown);
  line = normalised(lines.back());
  brokeDown = std::ranges::any_of(kOverflows, [&](auto words) { return has(line, words); });
}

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

std::vector<std::string_view> ReplyReader::readingsOf(std::string_view line) const {
  std::vector<std::string_view> readings{line};
  for (const auto& [before, after] : frames_) {
    const std::size_t around = before.size() + after.size();
    if (line.size() > around && line.starts_with(before) && line.ends_with(after))
      readings.push_back(line.substr(before.size(), line.size() - around));
  }
  return readings;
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
  return std::ranges::any_of(readingsOf(reply.line), [&](std::string_view line) {
    return course_.isValue(line) || (reply.isQuiet && looksLikeData(line));
  });
}

std::string ReplyReader::complaintIn(const Reply& reply) const {
  constexpr std::size_t kTellingLetters = 12;
  return isValue(reply) ? "" : lettersOf(reply.line).substr(0, kTellingLetters);
}

bool ReplyReader::agrees(const Program& program, const Reply& reply) const {
  if (reply.brokeDown) return false;
  if (program.isError) return !isValue(reply) && isRightError(program, reply);
  const std::string answer = normalised(program.answer);
  return std::ranges::any_of(readingsOf(reply.line), [&](std::string_view line) {
    return line == answer || course_.isSameValue(line, answer);
  });
}

}  // namespace interpretar::grading
