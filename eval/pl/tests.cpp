#include "eval/pl/tests.hpp"

#include <algorithm>

#include "eval/pl/builtins.hpp"
#include "eval/pl/module_instance.hpp"
#include "support/sexpr/characters.hpp"
#include "support/unicode.hpp"

namespace interpretar::pl {
namespace {

Value stringOf(Value closure, const Expr* source) {
  const Value value = evaluate(closure);
  if (!value.is<racket::String>()) {
    fail({ErrorKind::Runtime, "test: contract violation", source->span,
          "expected: string?, given: " + showBriefly(value)});
  }
  return value;
}

std::string written(const Test& test) {
  return showBriefly(racket::toValue(test.written), kErrorWidth, racket::Style::Write);
}

// Trimmed, and with one space for each run of white space.
std::u32string normalised(std::u32string_view text) {
  std::u32string result;
  for (const char32_t character : text) {
    if (!isWhiteSpace(character)) {
      result += character;
    } else if (!result.empty() && result.back() != U' ') {
      result += U' ';
    }
  }
  if (result.ends_with(U' ')) result.pop_back();
  return result;
}

// Restores the module's own input and output, however the test ends.
struct Redirection {
  Redirection() = default;
  Redirection(const Redirection&) = delete;
  Redirection& operator=(const Redirection&) = delete;
  ~Redirection() {
    currentModule.capturedOutput.reset();
    currentModule.givenInput.reset();
  }
};

}  // namespace

bool fitsGlob(std::u32string_view glob, std::u32string_view message) {
  constexpr char32_t kAnyCharacter = 0xFFFFFFFF;
  // Between two stars, the earliest match is as good as any other.
  while (!glob.empty()) {
    std::u32string piece;
    for (; !glob.empty() && glob.front() != U'*'; glob.remove_prefix(1)) {
      const bool isEscape = glob.starts_with(U"\\*") || glob.starts_with(U"\\?");
      if (isEscape) glob.remove_prefix(1);
      piece += !isEscape && glob.front() == U'?' ? kAnyCharacter : glob.front();
    }
    glob.remove_prefix(std::min<std::size_t>(1, glob.size()));
    const auto found = std::search(message.begin(), message.end(), piece.begin(), piece.end(),
                                   [](char32_t actual, char32_t wanted) {
                                     checkStack();
                                     return wanted == kAnyCharacter || wanted == actual;
                                   });
    if (found == message.end() && !piece.empty()) return false;
    message.remove_prefix(found - message.begin() + piece.size());
  }
  return true;
}

void Tester::run(const ResolvedTest& test) {
  const Test& source = *test.source;
  const std::string input =
      source.input != nullptr ? racket::textOf(stringOf(test.input, source.input)) : "";
  const Redirection redirection;
  if (source.input != nullptr) currentModule.givenInput = input;
  if (source.error != nullptr) return expectError(test);

  if (source.output != nullptr) currentModule.capturedOutput.emplace();
  const Value actual = evaluate(test.subject);
  const std::optional<std::string> printed =
      std::exchange(currentModule.capturedOutput, std::nullopt);
  if (source.value != nullptr) {
    compareValues(source, evaluate(test.value), actual);
  } else if (!printed && actual == rt::kFalse) {
    record(source, written(source) + " is false", {{"anything but #f", "#f"}});
  } else if (!printed) {
    record(source);
  }
  if (printed) compareOutputs(source, stringOf(test.output, source.output), *printed);
}

void Tester::compareValues(const Test& test, Value expected, Value actual) {
  if (areEqual(actual, expected)) return record(test);
  const rt::Mismatch it{showBriefly(expected), showBriefly(actual)};
  record(test, formatted("{}: expected {}, got {}", written(test), it.expected, it.got), it);
}

void Tester::compareOutputs(const Test& test, Value expected, const std::string& printed) {
  if (normalised(toCharacters(printed)) == normalised(racket::charactersOf(expected)))
    return record(test);
  const rt::Mismatch it{"output of " + showBriefly(expected),
                        showBriefly(racket::makeString(printed))};
  record(test, formatted("{}: expected {}, got {}", written(test), it.expected, it.got), it);
}

void Tester::expectError(const ResolvedTest& test) {
  const Test& source = *test.source;
  const Value glob = stringOf(test.error, source.error);
  const std::string expected = "an error like " + showBriefly(glob);
  Value actual;
  auto error = rt::attempt(context_.trace, [&] { actual = evaluate(test.subject); });
  if (!error) {
    return record(source, written(source) + " did not signal an error",
                  {{expected, showBriefly(actual)}});
  }
  if (error->cause != Cause::Raised) {
    error->notes.push_back(
        {"=error> catches only what the program raises with `error`", source.span});
    fail(std::move(*error));
  }
  if (fitsGlob(racket::charactersOf(glob), toCharacters(error->headline))) return record(source);
  record(source,
         formatted("mismatched error message in {} (expecting {}): {}", written(source),
                   showBriefly(glob), error->headline),
         {{expected, "the error " + showBriefly(racket::makeString(error->headline))}});
}

void Tester::record(const Test& test, const std::string& failure,
                    std::optional<rt::Mismatch> mismatch) {
  score_.record(context_.output, test.span, test.written->span, failure, std::move(mismatch));
  if (currentModule.atPrompt)
    context_.output.print(failure.empty() ? "Test passed\n" : "Test failure: " + failure + '\n');
}

bool Tester::summarise() const {
  return !currentModule.atPrompt && score_.summarise(context_.output);
}

}  // namespace interpretar::pl
