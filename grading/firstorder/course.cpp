#include "grading/firstorder/course.hpp"

#include "grading/answer_text.hpp"
#include "grading/shrinking.hpp"

namespace interpretar::grading::firstorder {
namespace {

// Removes each parameter in turn, with its argument in every call.
void dropEachParameter(const Tree& definition, Shrinkings& smaller) {
  for (std::size_t i = 1; i + 1 < definition.parts.size(); ++i) {
    std::vector<Edit> edits{smaller.removal(definition.parts[i])};
    for (const Tree* call : nodesOf(*smaller.program.tree)) {
      if (call->label == "call" && call->parts.size() > i &&
          call->parts[0].label == definition.parts[0].label) {
        edits.push_back(smaller.removal(call->parts[i]));
      }
    }
    smaller.add(std::move(edits));
  }
}

class FirstOrderCourse final : public Course {
 public:
  using Course::Course;

  Topics topics() const override { return firstorder::topics(); }
  Generator generator() const override { return firstorder::generator(standard()); }
  std::optional<Program> solve(std::string text) const override {
    return firstorder::solve(std::move(text), standard());
  }

  std::optional<Homework> homework() const override { return {{"plait", "run", "s-expression"}}; }
  std::optional<std::string> asRacketTest(const Program& program) const override {
    if (!readNumber(program.answer)) return std::nullopt;  // +nan.0 is equal to nothing
    return formatted("(test (run `{}) {})", program.text, program.answer);
  }

  std::string_view fileEnding() const override { return ".fo"; }
  std::vector<std::string> probes() const override { return {"{define {} for 1}"}; }
  bool isValue(std::string_view line) const override { return readNumber(line).has_value(); }
  bool isSameValue(std::string_view line, std::string_view answer) const override {
    return !isStrict() && isSameNumber(line, answer);
  }

  std::string programOf(const std::string& expression) const override {
    return "{define {} for " + expression + '}';
  }

  void shrinkAt(const Tree& node, Shrinkings& smaller) const override {
    smaller.replaceByConstants(node, {"0", "1", "2"});
    smaller.replaceByItsParts(node);
    smaller.shorten(node);
    if (!node.isBinder) smaller.texts.insert(programOf(smaller.textOf(node)));
    if (node.parts.empty()) return;
    if (node.label == "let")
      smaller.substitute(node, node.parts[0], smaller.textOf(node.parts[1]), node.parts[2]);
    if (node.label == "fun") {
      smaller.add({smaller.removal(node)});
      dropEachParameter(node, smaller);
    }
  }
};

}  // namespace

std::unique_ptr<Course> course(Standard standard) {
  return std::make_unique<FirstOrderCourse>(standard);
}

}  // namespace interpretar::grading::firstorder
