#pragma once

// How a file of tests is marked. Its comments say so, which keeps it a file that DrRacket runs.

#include <set>
#include <span>

#include "support/diagnostic.hpp"
#include "support/source.hpp"

namespace interpretar::grading {

struct Scheme {
  using Words = std::set<std::string, std::less<>>;

  struct Question {
    std::string name;
    double points = 0;
    bool isHidden = false;
    Span span = {};
    Words forbidden = {};
    std::vector<std::size_t> tests = {};
  };

  // The source must have been scanned.
  Scheme(const Source& source, std::span<const Span> tests);

  // Null for a test that comes before them all.
  const Question* questionOf(std::size_t test) const;
  bool forbids(std::size_t test, std::string_view name) const;

  std::vector<Question> questions;
  Words forbidden;  // in every test
  Words defined;    // the built-ins that the homework asks for
  std::vector<Diagnostic> warnings;

 private:
  void readComment(std::string_view text, Span span);
  void warn(std::string text, Span span, std::optional<std::string> hint = {});
};

}  // namespace interpretar::grading
