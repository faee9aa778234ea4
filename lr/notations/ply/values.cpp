// Python's expressions.

#include <boost/algorithm/string/case_conv.hpp>
#include <sstream>

#include "lr/notations/ply/modules.hpp"

namespace interpretar::lr::ply {
namespace {

// Far more than any grammar's tokens. A larger value is unknown.
constexpr std::size_t kLargestValue = 20'000;

class Evaluator {
 public:
  Evaluator(Module& module, Span span) : module_(module), span_(span) {}

  Value operator()(const Expr& it) const {
    switch (it.kind) {
      case Expr::Name:
        return it.text == "self" ? Value{Value::Names, span_, &module_} : lookUp(module_, it.text);
      case Expr::Text: return text(it.text);
      case Expr::List: return collection(Value::List, elementsOf(it.parts));
      case Expr::Dict: return collection(Value::Dict, elementsOf(it.parts));
      case Expr::Sum: return sumOf(it.parts);
      case Expr::Attribute: {
        const Value owner = valueOf(it.parts[0]);
        return owner.kind == Value::Names ? lookUp(*owner.module, it.text) : unknown();
      }
      case Expr::Call: return call(it.parts[0], elementsOf(std::span(it.parts).subspan(1)));
      case Expr::Keyword: return collection(Value::List, {{text(it.text), valueOf(it.parts[0])}});
      case Expr::Index:
      case Expr::Spread:
      case Expr::Each:
      case Expr::Unknown: return unknown();
    }
    __builtin_unreachable();
  }

 private:
  using Items = std::optional<std::vector<Value>>;

  Value valueOf(const Expr& it) const { return evaluate(it, module_); }
  Value unknown() const { return {Value::Unknown, span_, &module_}; }
  Value text(std::string letters) const {
    return letters.size() > kLargestValue ? unknown()
                                          : Value{Value::Text, span_, &module_, std::move(letters)};
  }
  Value lookUp(const Module& owner, const std::string& name) const {
    return owner.find(name) != nullptr ? *owner.find(name) : unknown();
  }

  Value collection(Value::Kind kind, Items items) const {
    if (!items) return unknown();
    Value it{kind, span_, &module_, {}, std::move(*items)};
    for (const Value& item : it.items) {
      it.size += item.size;
      if (kind == Value::Dict && item.items.size() != 2) return unknown();
    }
    return it.size > kLargestValue ? unknown() : it;
  }

  Items elementsOf(std::span<const Expr> parts) const {
    std::vector<Value> items;
    for (const Expr& it : parts) {
      if (it.kind != Expr::Spread && it.kind != Expr::Each) {
        items.push_back(valueOf(it));
        continue;
      }
      const Value all = valueOf(it.parts.back());
      const Items each =
          it.kind == Expr::Spread && all.kind == Value::Dict ? Items() : itemsOf(all);
      if (!each || (it.kind == Expr::Each && it.parts[0].kind == Expr::Each)) return std::nullopt;
      for (const Value& item : *each) {
        if (it.kind == Expr::Each) assign(it.parts[1], item, module_);
        items.push_back(it.kind == Expr::Each ? valueOf(it.parts[0]) : item);
      }
    }
    return items;
  }

  Value sumOf(const std::vector<Expr>& parts) const {
    Value total = valueOf(parts[0]);
    for (const Expr& it : std::span(parts).subspan(1)) {
      const Value next = valueOf(it);
      if (next.kind != total.kind || (next.kind != Value::Text && next.kind != Value::List))
        return unknown();
      total.items.insert(total.items.end(), next.items.begin(), next.items.end());
      total = next.kind == Value::Text ? text(total.text + next.text)
                                       : collection(Value::List, std::move(total.items));
    }
    return total;
  }

  Value call(const Expr& function, const Items& arguments) const {
    const std::string& name = function.text;
    // An instance has the names of its class.
    if (Value callee = valueOf(function); callee.kind == Value::Names) return callee;
    if (!arguments) return unknown();
    if (function.kind == Expr::Attribute)
      return arguments->empty() ? method(valueOf(function.parts[0]), name) : unknown();
    const bool copies = name == "list" || name == "tuple" || name == "set";
    return copies && arguments->size() == 1 ? collection(Value::List, itemsOf(arguments->front()))
                                            : unknown();
  }

  Value method(const Value& owner, const std::string& name) const {
    std::vector<Value> items;
    if (owner.kind == Value::Dict && (name == "keys" || name == "values" || name == "items")) {
      for (const Value& it : owner.items)
        items.push_back(name == "items" ? it : it.items[name == "keys" ? 0 : 1]);
      return collection(Value::List, std::move(items));
    }
    if (owner.kind != Value::Text) return unknown();
    if (name == "upper") return text(boost::to_upper_copy(owner.text));
    if (name == "lower") return text(boost::to_lower_copy(owner.text));
    std::istringstream words(owner.text);
    for (std::string word; words >> word;) items.push_back(text(word));
    return name == "split" ? collection(Value::List, std::move(items)) : unknown();
  }

  Module& module_;
  Span span_;
};

}  // namespace

const Value* Module::find(const std::string& name) const {
  const auto found = names.find(name);
  return found != names.end() ? &found->second : nullptr;
}

Value evaluate(const Expr& expr, Module& module) {
  checkStack();
  return Evaluator(module, expr.span)(expr);
}

void assign(const Expr& target, Value value, Module& module) {
  const Value unknown{Value::Unknown, target.span, &module};
  if (target.text == "__doc__" && !target.parts.empty() && target.parts[0].text.starts_with("p_"))
    notFollowed(target.span, "this changes a docstring while the program runs");
  if (target.kind == Expr::Name ||
      (target.kind == Expr::Attribute && target.parts[0].text == "self")) {
    if (value.kind == Value::Unknown) value = unknown;
    module.names[target.text] = std::move(value);
  } else if (target.kind == Expr::List) {
    const bool fits = value.kind == Value::List && value.items.size() == target.parts.size();
    for (std::size_t i = 0; i < target.parts.size(); ++i)
      assign(target.parts[i], fits ? value.items[i] : unknown, module);
  } else if (target.kind == Expr::Index) {
    Value table = evaluate(target.parts[0], module);
    table.size += value.size;
    table.items.push_back({Value::List,
                           target.span,
                           &module,
                           {},
                           {evaluate(target.parts[1], module), std::move(value)}});
    assign(target.parts[0],
           table.kind == Value::Dict && table.size < kLargestValue ? table : unknown, module);
  }
}

std::optional<std::vector<Value>> itemsOf(const Value& value) {
  if (value.kind == Value::List) return value.items;
  if (value.kind != Value::Dict && value.kind != Value::Text) return std::nullopt;
  std::vector<Value> items;
  for (const Value& it : value.items) items.push_back(it.items[0]);
  for (const char32_t letter : toCharacters(value.text))
    items.push_back({Value::Text, value.span, value.module, toUtf8({&letter, 1})});
  return items;
}

}  // namespace interpretar::lr::ply
