#include "grading/lambda/course.hpp"

#include <algorithm>

#include "grading/answer_text.hpp"
#include "grading/shrinking.hpp"

namespace interpretar::grading::lambda {
namespace {

// Reads a type with any names for its variables, and with or without the brackets that ML leaves
// out. It gives the type with all its brackets, and with numbers for the names.
class TypeReader {
 public:
  explicit TypeReader(std::string_view text) : rest_(text) {}

  std::optional<std::string> readAll() {
    const std::string type = rest_.size() <= kLongest ? arrow() : "";
    return isSound_ && rest_.empty() ? std::optional(type) : std::nullopt;
  }

 private:
  static constexpr std::size_t kLongest = 2000;  // it bounds the recursion

  bool take(std::string_view text) {
    const bool isThere = rest_.starts_with(text);
    if (isThere) rest_.remove_prefix(text.size());
    return isThere;
  }

  std::string arrow() {
    std::string from = atom();
    return take("->") || take("→") ? formatted("({}->{})", from, arrow()) : from;
  }

  std::string atom() {
    if (take("(")) {
      std::string inside = arrow();
      isSound_ = isSound_ && take(")");
      return inside;
    }
    const std::string_view word =
        rest_.substr(0, std::min(rest_.find_first_of("()-"), rest_.find("→")));
    rest_.remove_prefix(word.size());
    isSound_ = isSound_ && !word.empty();
    if (word == "int" || word == "bool") return std::string(word);
    if (std::ranges::count(variables_, word) == 0) variables_.push_back(word);
    return std::to_string(std::ranges::find(variables_, word) - variables_.begin());
  }

  std::string_view rest_;
  std::vector<std::string_view> variables_;
  bool isSound_ = true;
};

struct TypedValue {
  std::string_view value;
  std::string type;
};

std::optional<TypedValue> readTypedValue(std::string_view line) {
  const std::size_t colon = line.rfind(':');
  const bool complains = line.starts_with("type") || line.find("error") < line.size() ||
                         line.find("unif") < line.size();
  if (colon == std::string_view::npos || complains) return std::nullopt;
  const auto type = TypeReader(line.substr(colon + 1)).readAll();
  // No value has the type 'a. This is an error message whose words happen to parse as a type.
  if (!type || *type == "0") return std::nullopt;
  return TypedValue{line.substr(0, colon), *type};
}

class LambdaCourse final : public Course {
 public:
  using Course::Course;

  Topics topics() const override { return lambda::topics(); }
  Generator generator() const override { return lambda::generator(standard()); }
  std::optional<Program> solve(std::string text) const override {
    return lambda::solve(std::move(text), standard());
  }

  std::string_view fileEnding() const override { return ".lam"; }
  std::vector<std::string> probes() const override { return {"1;"}; }
  bool isValue(std::string_view line) const override { return readTypedValue(line).has_value(); }

  bool isSameValue(std::string_view line, std::string_view answer) const override {
    const auto got = readTypedValue(line);
    const TypedValue wanted = *readTypedValue(answer);
    if (!got || got->type != wanted.type) return false;
    if (isStrict()) return got->value == wanted.value;
    if (wanted.type == "int") return isSameNumber(got->value, wanted.value);
    // The specification never prints a bool, so any usual spelling passes.
    const std::optional<bool> truth = readBoolean(got->value);
    return wanted.type != "bool" || !truth || truth == readBoolean(wanted.value);
  }

  std::vector<NamedError> namedErrors() const override {
    return {{{"typeerror:cannotunify"}, {"type", "unif", "occur", "circular"}}};
  }

  std::string programOf(const std::string& expression) const override { return expression + ';'; }

  void shrinkAt(const Tree& node, Shrinkings& smaller) const override {
    smaller.replaceByConstants(node,
                               {"0", "1", "2", "neg", "lambda x.x", "((eq 0) 0)", "((eq 0) 1)"});
    smaller.replaceByItsParts(node);
    smaller.shorten(node);
    if (node.parts.empty()) return;
    const Tree& first = node.parts[0];
    if (node.label == "let")
      smaller.substitute(node, first, smaller.textOf(node.parts[1]), node.parts[2]);
    if (node.label == "apply" && first.parts.size() == 2 && first.parts[0].isBinder)
      smaller.substitute(node, first.parts[0], smaller.textOf(node.parts[1]), first.parts[1]);
  }
};

}  // namespace

std::unique_ptr<Course> course(Standard standard) {
  return std::make_unique<LambdaCourse>(standard);
}

}  // namespace interpretar::grading::lambda
