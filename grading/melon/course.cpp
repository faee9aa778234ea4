#include "grading/melon/course.hpp"

#include "grading/answer_text.hpp"
#include "grading/shrinking.hpp"

namespace interpretar::grading::melon {
namespace {

void dropEachClause(const Tree& fun, Shrinkings& smaller) {
  for (std::size_t i = 1; i < fun.parts.size(); ++i) {
    const Span before = fun.parts[i - 1].span;
    const Span clause = fun.parts[i].span;
    smaller.add({{{before.end, clause.end}, ""}});
    smaller.add({{{before.begin, clause.begin}, ""}});
  }
}

// Removes a parameter from every clause, together with any one argument.
void dropEachParameter(const Tree& fun, Shrinkings& smaller) {
  for (std::size_t i = 0; i + 1 < fun.parts.front().parts.size(); ++i) {
    std::vector<Edit> edits;
    for (const Tree& clause : fun.parts) edits.push_back(smaller.removal(clause.parts[i]));
    smaller.add(edits);
    for (const Tree* call : nodesOf(*smaller.program.tree)) {
      if (call->label != "apply") continue;
      edits.push_back(smaller.removal(call->parts[1]));
      smaller.add(edits);
      edits.pop_back();
    }
  }
}

// Brackets are not in the tree. This removes them in pairs, around each node.
void dropBrackets(const Tree& node, Shrinkings& smaller) {
  const std::string& text = smaller.program.text;
  const auto [begin, end] = node.span;
  if (begin > 0 && text[begin - 1] == '(' && text[end] == ')')
    smaller.add({{{begin - 1, begin}, ""}, {{end, end + 1}, ""}});
}

class MelonCourse final : public Course {
 public:
  using Course::Course;

  Topics topics() const override { return melon::topics(); }
  Generator generator() const override { return melon::generator(standard()); }
  std::optional<Program> solve(std::string text) const override {
    return melon::solve(std::move(text), standard());
  }

  std::string_view fileEnding() const override { return ".mel"; }
  std::vector<std::string> probes() const override { return {"1", "true"}; }

  bool isValue(std::string_view line) const override {
    return readNumber(line) || readBoolean(line);
  }

  bool isSameValue(std::string_view line, std::string_view answer) const override {
    return !isStrict() && (isSameNumber(line, answer) ||
                           (readBoolean(line) && readBoolean(line) == readBoolean(answer)));
  }

  std::vector<NamedError> namedErrors() const override {
    return {{{"errorderecursion"}, {"recursi"}},
            {{"errordelookup"}, {"lookup"}},
            {{"errordetipos"}, {"tipo"}},
            {{"errordeaplicacion"}, {"aplicaci"}},
            {{"errordematching"}, {"match"}}};
  }

  void shrinkAt(const Tree& node, Shrinkings& smaller) const override {
    smaller.replaceByConstants(node, {"1", "2", "3", "[]", "true", "false"});
    smaller.replaceByItsParts(node);
    smaller.replaceByItsParts(node, "(", ")");
    smaller.shorten(node);
    dropBrackets(node, smaller);
    if (node.parts.empty()) return;
    if (node.isBinder) return smaller.add({{node.span, "z"}});
    if (node.label == "fun") {
      dropEachClause(node, smaller);
      dropEachParameter(node, smaller);
    } else if (node.label == "let") {
      putInline(node, node.parts[0], node.parts[1], node.parts[2], smaller);
    } else if (node.label == "apply" && node.parts[0].label == "fun") {
      for (const Tree& clause : node.parts[0].parts)
        putInline(node, clause.parts.front(), node.parts[1], clause.parts.back(), smaller);
    }
  }

 private:
  static void putInline(const Tree& node, const Tree& name, const Tree& value, const Tree& body,
                        Shrinkings& smaller) {
    smaller.substitute(node, name, smaller.textOf(value), body);
    smaller.substitute(node, name, '(' + smaller.textOf(value) + ')', body);
  }
};

}  // namespace

std::unique_ptr<Course> course(Standard standard) {
  return std::make_unique<MelonCourse>(standard);
}

}  // namespace interpretar::grading::melon
