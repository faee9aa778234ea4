#include "typecheck/printer.hpp"

#include "support/diagnostic.hpp"
#include "support/stack_guard.hpp"
#include "support/unicode.hpp"
#include "support/visit.hpp"

namespace interpretar::types {

std::string Printer::show(Type* type) { return write(type, SIZE_MAX); }

std::string Printer::showBriefly(Type* type, std::size_t width) {
  const std::string text = write(type, width);
  return nodes_ > width ? abbreviate(text + "…", width) : abbreviate(text, width);
}

std::string Printer::showScheme(Type* type, std::size_t width) {
  const std::string body = showBriefly(type, width);
  std::string quantified;
  for (Type* variable : seen_) {
    if (variable->level == kGeneric)
      quantified += (quantified.empty() ? "∀" : " ") + name(variable);
  }
  return quantified.empty() ? body : quantified + ". " + body;
}

std::string Printer::write(Type* type, std::size_t limit) {
  limit_ = limit;
  nodes_ = 0;
  write(type, false);
  return std::exchange(text_, {});
}

void Printer::write(Type* type, bool isOperand) {
  checkStack();
  if (++nodes_ > kMaxNodes) failTooManyNodes();
  if (nodes_ > limit_) return;
  type = store_.find(type);
  visit(Overloaded{[&](const Variable& /*it*/) { text_ += name(type); },
                   [&](const Constructed& it) { write(it, isOperand); }},
        type->form);
}

void Printer::write(const Constructed& type, bool isOperand) {
  switch (type.head) {
    case Head::Int: text_ += "int"; return;
    case Head::Bool: text_ += "bool"; return;
    case Head::List:
      write(type.parts[0], true);
      if (nodes_ <= limit_) text_ += " list";
      return;
    case Head::Arrow:
      const bool hasBrackets = isOperand || style_ == Style::Bracketed;
      if (hasBrackets) text_ += '(';
      write(type.parts[0], true);
      if (nodes_ <= limit_) text_ += style_ == Style::Ml ? " -> " : "->";
      write(type.parts[1], false);
      if (hasBrackets && nodes_ <= limit_) text_ += ')';
  }
}

std::string Printer::name(Type* variable) {
  constexpr std::size_t kLetters = 26;
  const auto [entry, isNew] = numbers_.try_emplace(variable, numbers_.size());
  if (isNew) seen_.push_back(variable);
  const char* quotes = variable->variable()->isEquality ? "''" : "'";
  if (naming_ == Naming::AsMade) return formatted("{}a{}", quotes, variable->variable()->number);
  const std::size_t number = entry->second;
  if (style_ == Style::Bracketed) return formatted("{}a{}", quotes, number);
  return formatted("{}{}{}", quotes, static_cast<char>('a' + number % kLetters),
                   number < kLetters ? "" : std::to_string(number / kLetters));
}

}  // namespace interpretar::types
