#include "grading/flang/course.hpp"

#include <algorithm>

#include "grading/answer_text.hpp"
#include "grading/shrinking.hpp"
#include "support/enumeration.hpp"

namespace interpretar::grading::flang {
namespace {

class FlangCourse final : public Course {
 public:
  explicit FlangCourse(Variant variant) : Course(variant.standard), variant_(variant) {}

  Topics topics() const override { return flang::topics(variant_); }
  Generator generator() const override { return flang::generator(variant_); }
  std::optional<Program> solve(std::string text) const override {
    return flang::solve(std::move(text), variant_);
  }

  std::optional<Homework> homework() const override { return {{"pl", "run", "string"}}; }
  // No program has a character that a string would have to escape.
  std::optional<std::string> asRacketTest(const Program& program) const override {
    if (!readNumber(program.answer)) return std::nullopt;
    return formatted("(test (run \"{}\") => {})", program.text, program.answer);
  }

  std::string_view fileEnding() const override { return ".flang"; }
  std::vector<std::string> probes() const override { return {"1"}; }
  bool isValue(std::string_view line) const override { return readNumber(line).has_value(); }
  bool isSameValue(std::string_view line, std::string_view answer) const override {
    return !isStrict() && isSameNumber(line, answer);
  }

  // The rules in the lecture notes say only "error!". These words come from the notes' code.
  std::vector<NamedError> namedErrors() const override {
    return {{{"lookup:", "eval:free"}, {"nobinding", "freeidentifier"}, true},
            {{"eval:`call'"}, {"expectsafunction"}, true},
            {{"arith-op:"}, {"expectsanumber"}, true},
            {{"first:", "second:"}, {"expectsapair"}, true}};
  }

  std::string adviceOn(const Performance& performance) const override {
    for (const auto& [topic, level] :
         {std::pair("with", Level::Ae), {"functions", Level::Wae}, {"pairs", Level::Fun}}) {
      if (performance.refusedTopics.contains(topic))
        return formatted(
            "it refuses every program of the topic “{}”. If your assignment has none of those, use "
            "--level={}",
            topic, nameOf(level));
    }
    for (const Model model : everyValue<Model>()) {
      const auto fits = [&](const Program* program) {
        const auto its = flang::solve(program->text, {Standard::Strict, model, variant_.level});
        return !its || performance.agreesOn(*its);
      };
      if (model != variant_.model && std::ranges::all_of(performance.programs, fits))
        return formatted(
            "its answers are those of --model={}. If that is your assignment, add the option",
            nameOf(model));
    }
    return {};
  }

  void shrinkAt(const Tree& node, Shrinkings& smaller) const override {
    smaller.replaceByConstants(node, {"1", "2", "3", "{fun {x} x}"});
    smaller.replaceByItsParts(node);
    smaller.shorten(node);
    if (node.parts.empty()) return;
    const Tree& first = node.parts[0];
    if (node.label == "with")
      smaller.substitute(node, first, smaller.textOf(node.parts[1]), node.parts[2]);
    if (node.label == "call" && first.label == "fun" && !first.parts.empty())
      smaller.substitute(node, first.parts[0], smaller.textOf(node.parts[1]), first.parts[1]);
  }

 private:
  Variant variant_;
};

}  // namespace

std::unique_ptr<Course> course(Variant variant) { return std::make_unique<FlangCourse>(variant); }

}  // namespace interpretar::grading::flang
