#pragma once

#include <functional>
#include <memory>
#include <optional>

#include "cli/language.hpp"
#include "support/source.hpp"
#include "views/page.hpp"

namespace interpretar::cli {

// Takes programs from sources, one at a time, and answers each.
class Session {
 public:
  Session(const Language& language, const Options& options, Console& console);

  // Does all that the options ask for.
  void answerInput(Source& source);
  void answerEntry(Source& source, Task task) { answerAll(source, task, true, nullptr); }

  // Asks the real parser about what has been typed so far.
  enum class Entry { Blank, Incomplete, Complete };
  Entry classify(std::string_view text);

  ShownBindings definitions() const;
  // Those, the built-ins and the keywords.
  std::vector<std::string> knownWords() const;

  const views::OwnParser& parser() const;
  Answers& answers() { return answers_; }

 private:
  struct Turn;
  void answerAll(Source& source, Task task, bool atPrompt, views::Page* page);
  bool readProgram(Input& input, Turn& turn);
  void recordStaticViews(Turn& turn);
  void perform(Turn& turn, std::string_view variant);
  void carryOut(Mode mode, Run& run);
  void retrace(Diagnostic& error, Run& run);
  void answerError(Turn& turn, const Diagnostic& error);

  const Language& language_;
  const Options& options_;
  Console& console_;
  Answers answers_;
  Trace trace_;  // code that is kept from one program to the next refers to it
  std::unique_ptr<rt::Workspace> space_;
  std::unique_ptr<Interpreter> interpreter_;
};

}  // namespace interpretar::cli
