#pragma once

// Writes what is found in a learner's files, as text or JSON, and keeps it for the page.

#include "cli/answers.hpp"
#include "cli/json.hpp"
#include "views/learner/dilemma.hpp"

namespace interpretar::cli {

class Findings {
 public:
  enum class Stream { Output, Errors, PageOnly };

  Findings(Console& console, bool json) : console_(console), json_(json) {}

  void refusal(const Diagnostic& error);
  void warning(const Diagnostic& it, Stream stream);
  void guess(const Diagnostic& it);
  // `key` is "conflict" or "ambiguity".
  void dilemma(const std::string& key, const views::Dilemma& it, Span place, Stream stream);
  void counts(const views::GrammarCounts& it, Stream stream);

  bool hasRefusal() const { return hasRefusal_; }

  Json forPage{{"summary", ""},
               {"messages", Json::array()},
               {"conflict", Json::array()},
               {"ambiguity", Json::array()}};

 private:
  void message(const std::string& key, const Diagnostic& it, Stream stream);

  Console& console_;
  bool json_;
  bool hasRefusal_ = false;
};

}  // namespace interpretar::cli
