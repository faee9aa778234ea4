#pragma once

// Small interpreters in a student's manner, which share no code with the product. Each obeys its
// specification until it is given a quirk: a fault, or a valid way to differ from us.
//
//   interpretar_student LANGUAGE QUIRK… < program

#include <functional>
#include <memory>
#include <optional>
#include <set>
#include <string>
#include <vector>

namespace student {

struct Quirks {
  bool operator()(const std::string& name) const { return names.contains(name); }
  std::set<std::string> names;
};

struct Error {
  std::string message;
};

inline void check(bool condition, const std::string& message) {
  if (!condition) throw Error{message};
}

struct Node {
  std::string tag;
  std::vector<Node> parts = {};

  const Node& operator[](std::size_t i) const { return parts.at(i); }
};

class Tokens {
 public:
  // A token is the first of `signs` that fits, or else a run of what `isWordPart` takes.
  Tokens(const std::string& text, const std::vector<std::string>& signs, bool (*isWordPart)(char));

  const std::string& peek() const { return words_[next_]; }  // empty at the end
  std::string take();
  bool take(const std::string& word);
  void expect(const std::string& word) { check(take(word), "Error: syntax, near " + peek()); }

 private:
  std::vector<std::string> words_;
  std::size_t next_ = 0;
};

bool isNumeral(const std::string& word);
// A list has an empty tag.
Node readSExpression(const std::string& text);

template <class Value>
struct Binding {
  std::string name;
  Value value;
  std::shared_ptr<Binding> outer;
};

template <class Value>
using Scope = std::shared_ptr<Binding<Value>>;

template <class Value>
Scope<Value> extend(Scope<Value> outer, const std::string& name, Value value) {
  return std::make_shared<Binding<Value>>(Binding<Value>{name, std::move(value), std::move(outer)});
}

template <class Value>
Value* find(Scope<Value> scope, const std::string& name) {
  while (scope && scope->name != name) scope = scope->outer;
  return scope ? &scope->value : nullptr;
}

// Lives for as long as a recursive call does. Like Python, it allows only so many.
class Frame {
 public:
  explicit Frame(int& depth) : depth_(++depth) {
    check(depth < 500, "RecursionError: maximum recursion depth exceeded");
  }
  Frame(const Frame&) = delete;
  Frame& operator=(const Frame&) = delete;
  ~Frame() { --depth_; }

 private:
  int& depth_;
};

std::string runMelon(const std::string& text, const Quirks& quirk);
std::string runLambda(const std::string& text, const Quirks& quirk);
std::string runFirstOrder(const std::string& text, const Quirks& quirk);
std::string runFlang(const std::string& text, const Quirks& quirk);

}  // namespace student
