#include "eval/racket/printer.hpp"

#include <unordered_map>

#include "ast/sexpr/atom_text.hpp"
#include "eval/racket/number_text.hpp"
#include "eval/runtime/thunk.hpp"
#include "support/diagnostic.hpp"
#include "support/stack_guard.hpp"
#include "support/unicode.hpp"
#include "support/view_limits.hpp"

namespace interpretar::racket {
namespace {

// What must be known of a value before its first character is written.
class SharingAnalysis {
 public:
  struct Facts {
    bool isOpen = true;
    bool holdsStruct = false;  // then `print` writes constructor calls, not a quotation
    bool isOnCycle = false;
    int label = -1;
  };

  SharingAnalysis(const Extension& extension, std::size_t budget)
      : extension_(extension), budget_(budget) {}

  // Analyses the value if that has not been done, and returns whether it holds a struct. The last
  // part of each container is visited by the loop and not by recursion, so that a long list takes
  // no stack.
  bool visit(Value value) {
    const std::size_t outside = chain_.size();
    std::optional<bool> atEnd;
    while (!atEnd) atEnd = open(value);
    bool holdsStruct = *atEnd;
    for (; chain_.size() > outside; chain_.pop_back()) {
      chain_.back()->isOpen = false;
      holdsStruct = chain_.back()->holdsStruct = chain_.back()->holdsStruct || holdsStruct;
    }
    return holdsStruct;
  }

  Facts* find(Value value) {
    const auto found = facts_.find(value.bits());
    return found != facts_.end() ? &found->second : nullptr;
  }

 private:
  // Returns whether the value holds a struct. Returns nothing if it has set `value` to its last
  // part, which is still to be visited.
  std::optional<bool> open(Value& value) {
    checkStack();
    value = rt::peek(value);
    const auto [parts, isStruct] = partsOf(value);
    if (parts.empty() || (isStruct && !extension_.labelsCycles)) return isStruct;
    if (Facts* known = find(value)) {
      known->isOnCycle = known->isOnCycle || known->isOpen;
      return !known->isOnCycle && known->holdsStruct;
    }
    if (facts_.size() > budget_) return isStruct;
    if (value != lastTail_ && isListOfAtoms(value)) return false;
    Facts& facts = add(value);
    bool holdsStruct = isStruct;
    const rt::Values seen = parts.first(std::min(parts.size(), budget_));
    for (const Value part : seen.first(seen.size() - 1)) holdsStruct |= visit(part);
    facts.holdsStruct = holdsStruct;
    lastTail_ = value.isPair() ? rt::peek(seen.back()) : rt::kUnassigned;
    value = seen.back();
    return std::nullopt;
  }

  // Such a list needs no facts, which would take three times its own memory.
  [[gnu::noinline]] bool isListOfAtoms(Value list) const {
    // To detect a cycle, as pl lazy can make, a second pointer follows at half the speed.
    Value slow = list;
    for (std::size_t i = 0; list.isPair() && i < budget_; ++i) {
      const auto [parts, isStruct] = partsOf(rt::peek(list.asPair().head));
      list = rt::peek(list.asPair().tail);
      if (i % 2 == 1) slow = rt::peek(slow.asPair().tail);
      if (isStruct || !parts.empty() || list == slow) return false;
    }
    return list == rt::kNil;
  }

  [[gnu::noinline]] Facts& add(Value value) { return *chain_.emplace_back(&facts_[value.bits()]); }

  [[gnu::noinline]] std::pair<rt::Values, bool> partsOf(Value value) const {
    if (value.isPair()) return {{&value.asPair().head, 2}, false};
    if (value.is<Box>()) return {{&value.as<Box>().contents, 1}, false};
    if (value.is<Vector>()) return {rt::itemsOf(value.as<Vector>()), false};
    const auto view = extension_.asStruct(value);
    return {view ? view->stored : rt::Values(), view.has_value()};
  }

  const Extension& extension_;
  std::size_t budget_;
  std::unordered_map<std::uintptr_t, Facts> facts_;
  std::vector<Facts*> chain_;  // of the containers that are open
  Value lastTail_;             // asking isListOfAtoms of each tail would take quadratic time
};

class Printer {
 public:
  // It stops soon after `limit` bytes, and looks no further ahead than they need.
  Printer(Style style, const Extension& extension, std::size_t limit)
      : style_(style), extension_(extension), limit_(limit), sharing_(extension, limit) {}

  std::string show(Value value) {
    if (extension_.labelsCycles) sharing_.visit(value);
    write(value, style_ != Style::Print);
    return std::move(text_);
  }

 private:
  // Outside a quotation, `print` writes an expression that would give the value.
  void write(Value value, bool isQuoted) {
    checkStack();
    value = rt::peek(value);
    if (isFull() || writeLabel(value)) return;
    if (value.isPair() || value.is<Box>() || value.is<Vector>()) {
      writeContainer(value, isQuoted);
    } else if (const auto view = extension_.asStruct(value)) {
      writeStruct(value, *view);
    } else {
      if (!isQuoted && (value.isSymbol() || value == rt::kNil)) text_ += '\'';
      writeAtom(value);
    }
  }

  // True if the label stands for the whole value.
  [[gnu::noinline]] bool writeLabel(Value value) {
    if (!isLabelled(value)) return false;
    int& label = sharing_.find(value)->label;
    const bool isRepeat = label >= 0;
    if (!isRepeat) label = labels_++;
    text_ += formatted("#{}{}", label, isRepeat ? '#' : '=');
    return isRepeat;
  }

  bool isLabelled(Value value) {
    const SharingAnalysis::Facts* facts = extension_.labelsCycles ? sharing_.find(value) : nullptr;
    return facts != nullptr && facts->isOnCycle;
  }

  void writeContainer(Value value, bool isQuoted) {
    if (!isQuoted) {
      sharing_.visit(value);
      const SharingAnalysis::Facts* facts = sharing_.find(value);
      isQuoted = facts == nullptr || !facts->holdsStruct;
      if (isQuoted) text_ += '\'';
    }
    if (value.isPair()) return isQuoted ? writeList(value) : writeListCall(value);
    if (value.is<Vector>()) {
      text_ += isQuoted ? "#(" : "(vector ";
      return writeElements(rt::itemsOf(value.as<Vector>()), isQuoted);
    }
    text_ += isQuoted ? "#&" : "(box ";
    if (extension_.hidesMutable) {
      text_ += '?';
    } else {
      write(value.as<Box>().contents, isQuoted);
    }
    if (!isQuoted) text_ += ')';
  }

  void writeElements(rt::Values elements, bool isQuoted) {
    for (std::size_t i = 0; i < elements.size() && !isFull(); ++i) {
      if (i > 0) text_ += ' ';
      write(elements[i], isQuoted);
    }
    text_ += ')';
  }

  void writeStruct(Value value, const Struct& view) {
    text_ += style_ == Style::Print ? "(" : "#(struct:";
    text_ += abbreviate(view.name, limit_);
    if (!view.fields().empty()) text_ += ' ';
    if (view.isCell && (extension_.hidesMutable || std::exchange(openCells_[value.bits()], true))) {
      text_ += extension_.hidesMutable ? "?)" : "...)";
      return;
    }
    writeElements(view.fields(), style_ != Style::Print);
    if (view.isCell) openCells_[value.bits()] = false;
  }

  void writeList(Value list) {
    if (const std::string_view mark = quoteMarkOf(list); !mark.empty()) {
      const Value quoted = rt::peek(tailOf(list).asPair().head);
      text_ += mark;
      if (mark == "," && quoted.isSymbol() && quoted.asSymbol().text().starts_with('@'))
        text_ += ' ';
      return write(quoted, true);
    }
    text_ += '(';
    write(list.asPair().head, true);
    for (list = tailOf(list); continues(list) && quoteMarkOf(list).empty(); list = tailOf(list)) {
      text_ += ' ';
      write(list.asPair().head, true);
    }
    if (list != rt::kNil) {
      text_ += " . ";
      write(list, true);
    }
    text_ += ')';
  }

  void writeListCall(Value list) {
    std::size_t count = 1;
    Value end = tailOf(list);
    for (; continues(end) && count < limit_; end = tailOf(end)) ++count;
    const bool isProper = end == rt::kNil || count == limit_;
    text_ += isProper ? "(list" : count == 1 ? "(cons" : "(list*";
    for (; count > 0; --count, list = tailOf(list)) {
      text_ += ' ';
      write(list.asPair().head, false);
    }
    if (!isProper) {
      text_ += ' ';
      write(end, false);
    }
    text_ += ')';
  }

  std::string_view quoteMarkOf(Value list) {
    const Value head = rt::peek(list.asPair().head);
    if (style_ != Style::Print || !head.isSymbol() || !continues(tailOf(list)) ||
        tailOf(tailOf(list)) != rt::kNil) {
      return {};
    }
    for (const auto& [mark, name] : sexpr::kQuoteMarks) {
      if (name == head.asSymbol().text()) return mark;
    }
    return {};
  }

  [[gnu::noinline]] void writeAtom(Value value) { text_ += atomText(value); }

  std::string atomText(Value value) const {
    const bool isBare = style_ == Style::Display;
    if (isNumber(value))
      return limit_ == SIZE_MAX ? number::toString(value) : number::toBriefString(value);
    if (value.is<String>()) {
      const std::u32string_view characters = charactersOf(value).substr(0, limit_);
      return isBare ? toUtf8(characters) : sexpr::writeString(characters);
    }
    if (value.isSymbol()) {
      const std::string name = abbreviate(value.asSymbol().text(), limit_);
      return isBare ? name : sexpr::writeSymbol(name);
    }
    if (value.isCharacter()) {
      const char32_t character = value.asCharacter();
      return isBare ? toUtf8({&character, 1}) : sexpr::writeCharacter(character);
    }
    if (value.isBoolean()) return value == rt::kTrue ? "#t" : "#f";
    if (value == rt::kNil) return "()";
    if (value == rt::kVoid) return "#<void>";
    return value == rt::kEof ? "#<eof>" : abbreviate(extension_.showOpaque(value), limit_);
  }

  static Value tailOf(Value pair) { return rt::peek(pair.asPair().tail); }
  bool continues(Value list) { return list.isPair() && !isLabelled(list) && !isFull(); }
  bool isFull() const { return text_.size() > limit_; }

  Style style_;
  const Extension& extension_;
  std::size_t limit_;
  SharingAnalysis sharing_;
  std::string text_;
  int labels_ = 0;
  std::unordered_map<std::uintptr_t, bool> openCells_;
};

}  // namespace

std::string show(Value value, Style style, const Extension& extension) {
  return Printer(style, extension, SIZE_MAX).show(value);
}

std::string showInTrace(Value value, Extension extension, bool hidesMutable) {
  extension.hidesMutable = hidesMutable;
  return value == rt::kUnassigned ? "…" : showBriefly(value, kTraceWidth, extension);
}

std::string showBriefly(Value value, std::size_t width, const Extension& extension, Style style) {
  constexpr std::size_t kLongestCharacter = 4;
  std::string text = Printer(style, extension, width * kLongestCharacter).show(value);
  if (countCharacters(text) <= width) return text;
  return toUtf8(toCharacters(text).substr(0, width - 3)) + "...";
}

}  // namespace interpretar::racket
