#pragma once

#include <functional>
#include <memory>
#include <string>
#include <vector>

#include "engine/language.hpp"
#include "eval/runtime/fast/frames.hpp"
#include "eval/runtime/limits/limits.hpp"
#include "support/byte_stream.hpp"
#include "support/session_tables.hpp"

namespace interpretar::engine {

// Prepares the heap, the stack and the limits, and then calls `main`. A process does this once, and
// makes all its sessions inside `main`.
int runWithEngine(std::size_t maxMemory, const std::function<int()>& main);

// Text for a session to read. The name is only shown in messages.
struct SourceText {
  SourceText(std::string shownName, std::unique_ptr<ByteStream> stream)
      : name(std::move(shownName)), bytes(std::move(stream)) {}
  SourceText(std::string shownName, std::string text)
      : SourceText(std::move(shownName), std::make_unique<TextStream>(std::move(text))) {}

  std::string name;
  std::unique_ptr<ByteStream> bytes;
};

// Reads programs of one language, and sends the client what each of them gives.
//
// A session starts with nothing of an earlier one. While a newer session is alive, an older one
// cannot be used, and its functions throw std::logic_error.
class Session {
 public:
  // Throws SettingsError. The language and the client must outlive the session.
  Session(const Language& language, Settings settings, Client& client);

  // Does the task with each program of a whole file.
  void run(SourceText text, Task task = {});
  // The same, and returns the data of the page that steps through it all: see views::htmlOf.
  std::string explain(SourceText text, Task task = {});
  // The same for an entry at a REPL: what it defines is kept for later entries.
  void runEntry(SourceText text, Task task = {});
  // For the modes that need no program. Returns false for any other.
  bool showGrammar(Mode mode);

  // Asks the real parser whether a REPL should wait for another line.
  enum class Entry { Blank, Incomplete, Complete };
  Entry classify(std::string_view text);

  ShownBindings definitions() const;
  // The defined names, the built-ins and the keywords.
  std::vector<std::string> knownWords() const;
  // For an editor's colours. The spans count from 0. Returns nothing if it reaches a limit.
  std::vector<ClassifiedToken> classifyTokens(std::string_view text) const;

  // For a client that must give up a program in the middle: see rt::setLastResort.
  void reportFatal(const Diagnostic& error) { reporter_.error(stoppedReading(error)); }
  Status status() const { return reporter_.status(); }

 private:
  struct CurrentProgram;
  void requireNewest() const;
  Source& open(SourceText text) const;
  Run newRun(const CurrentProgram& program);
  void answerAll(Source& source, Task task, bool atPrompt, views::Page* page);
  bool readProgram(Input& input, CurrentProgram& program);
  void recordStaticViews(CurrentProgram& program);
  void runUnderLimits(CurrentProgram& program, std::string_view model);
  void runMode(Mode mode, Run& run);
  void explainError(Diagnostic& error, Run& run);
  void answerError(CurrentProgram& program, const Diagnostic& error);

  const Language& language_;
  const Settings settings_;
  Client& client_;

  // These three stand in the globals for as long as the session lasts.
  SessionTables tables_;
  ScopedValue<rt::FrameStack> frameStack_{rt::frameStack};
  ScopedValue<rt::DynamicScope> dynamicScope_{rt::dynamicScope};

  Reporter reporter_;
  Trace trace_;  // code that is kept from one program to the next points to it
  std::unique_ptr<rt::Workspace> space_;
  std::unique_ptr<Interpreter> interpreter_;
};

}  // namespace interpretar::engine
