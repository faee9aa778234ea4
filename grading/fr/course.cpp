#include "grading/fr/course.hpp"

#include "eval/fr/host.hpp"
#include "eval/runtime/silent_output.hpp"
#include "grading/shrinking.hpp"
#include "grammar/fr/read.hpp"
#include "support/glance.hpp"
#include "support/unicode.hpp"

namespace interpretar::grading::fr {
namespace {

// The terms among these tokens. A (list …) is no term, so its items count as its parent's parts.
std::vector<Tree> takeTerms(const Program& program, std::span<const Span>& tokens) {
  std::vector<Tree> terms;
  while (!tokens.empty()) {
    const Span first = tokens.front();
    if (program[first] == ")") break;
    tokens = tokens.subspan(1);
    if (program[first] != "(" || tokens.empty()) continue;
    Tree term{std::string(program[tokens.front()]), first, false, takeTerms(program, tokens)};
    if (tokens.empty()) break;
    term.span.end = tokens.front().end;
    tokens = tokens.subspan(1);
    if (term.label != "list") terms.push_back(term);
    if (term.label == "list") terms.insert(terms.end(), term.parts.begin(), term.parts.end());
  }
  return terms;
}

bool isSequence(const Tree& term) { return term.label == ".." || term.label == "empty"; }

bool isNumberOrBoolean(const Tree& term) {
  return term.label == "zz" || term.label == "int" || term.label == "true" || term.label == "false";
}

// The cases near our programs that the specification does not settle, or that have faults of their
// own.
bool isLeftOpen(const Tree& term, const Program& program) {
  const std::string& word = term.label;
  if (word == "closure" || word == "triggered") return true;
  if (term.parts.empty()) return false;
  const Tree& first = term.parts.front();
  if (word == "mapping" || word == "filtering" || word == "folding") return first.label != "fun";
  if (word == "binary")
    return first.label != "int" || program[first.span].starts_with("(int -") ||
           program[first.span] == "(int 0)";
  if (word == "is-seq?" || word == "all?" || word == "any?") return first.label == "empty";
  return (word == ".." || (word == "add" && isSequence(first))) &&
         isNumberOrBoolean(term.parts.back());
}

std::ptrdiff_t countLeftOpen(const Program& program) {
  return std::ranges::count_if(nodesOf(*program.tree),
                               [&](const Tree* it) { return isLeftOpen(*it, program); });
}

class FrCourse final : public Course {
 public:
  explicit FrCourse(Edition edition) : Course(Standard::Specification), edition_(edition) {}

  Topics topics() const override { return fr::topics(edition_); }
  Generator generator() const override { return fr::generator(edition_); }

  std::optional<Program> solve(std::string text) const override {
    // Our own terms all end, and come bare. A shrunk one may not, and we do not count FR's steps.
    const bool isBare = !text.starts_with("(fri ");
    const double seconds = isBare ? kLongestSolving : 0.05;
    const auto answer = [&](Parsing& parsing, Program& program) {
      interpretar::fr::Reader reader(edition_);
      const interpretar::fr::Program form = reader.read(parsing);
      program.keepTokens(parsing);
      std::span<const Span> tokens(program.tokens);
      const std::vector<Tree> call = takeTerms(program, tokens);
      if (call.size() == 1 && call[0].parts.size() == 1) program.tree = call[0].parts[0];
      rt::Workspace space;
      rt::SilentOutput output;
      rt::Context context{space, output};
      interpretar::fr::Host().run(form, context);
      return output.lastAnswer;
    };
    return solveWith(isBare ? programOf(text) : text, answer, seconds);
  }

  std::optional<Homework> homework() const override {
    return {{"racket", "fri", "code", "(require rackunit)\n"}};
  }
  std::optional<std::string> asRacketTest(const Program& program) const override {
    return formatted("(check-equal? {} {})", program.text, program.answer);
  }
  std::string_view fileEnding() const override { return ".fr"; }

  std::vector<std::string> probes() const override { return {inEdition(edition_, "(zz 1)")}; }
  bool isValue(std::string_view line) const override { return line.starts_with('('); }
  bool isSameValue(std::string_view /*line*/, std::string_view /*answer*/) const override {
    return false;
  }

  std::string programOf(const std::string& term) const override {
    return "(fri " + term + " null)";
  }

  void shrinkAt(const Tree& node, Shrinkings& smaller) const override {
    smaller.replaceByConstants(node, {inEdition(edition_, "(zz 1)"), inEdition(edition_, "(zz 2)"),
                                      "(true)", "(false)", "(empty)"});
    smaller.replaceByItsParts(node);
    const std::string text = smaller.textOf(node);
    if (node.label != "vars" || !text.starts_with("(vars \"") || node.parts.size() != 2) return;
    const std::string use = formatted("(valof {})", text.substr(6, text.find('"', 7) - 5));
    smaller.add(
        {{node.span, replaced(smaller.textOf(node.parts[1]), use, smaller.textOf(node.parts[0]))}});
  }

  // A value must not become an exception or a function, which have faults of their own.
  bool mayShrink(const Program& from, const Program& to) const override {
    for (const char* word : {"(triggered", "(closure", "(proc"}) {
      if (to.answer.find(word) != std::string::npos && to.answer != from.answer) return false;
    }
    return countLeftOpen(to) <= countLeftOpen(from);
  }

 private:
  Edition edition_;
};

}  // namespace

std::string inEdition(Edition edition, std::string term) {
  if (edition == Edition::Of2019) return term;
  const std::map<std::string, std::string> renamed{
      {"(zz ", "(int "},           {"(is-zz? ", "(?int "}, {"(is-bool? ", "(?bool "},
      {"(is-empty? ", "(?empty "}, {"(is-seq? ", "(?.. "}, {"(is-proper-seq? ", "(?seq "},
      {"(leq? ", "(?leq "},        {"(=? ", "(?= "},       {"(left ", "(head "},
      {"(right ", "(tail "},       {"(all? ", "(?all "},   {"(any? ", "(?any "},
      {"(gt? ", "(greater "},      {"(inv ", "(rev "}};
  for (const auto& [old, current] : renamed) term = replaced(term, old, current);
  return term;
}

std::unique_ptr<Course> course(Edition edition) { return std::make_unique<FrCourse>(edition); }

Edition editionOfSolutions(std::span<const std::string_view> texts) {
  const auto countWith = [&](std::string_view name) {
    return std::ranges::count_if(
        texts, [&](std::string_view it) { return sexpr::seemsToDefine(it, name); });
  };
  return countWith("int") > countWith("zz") ? Edition::Of2021 : Edition::Of2019;
}

}  // namespace interpretar::grading::fr
