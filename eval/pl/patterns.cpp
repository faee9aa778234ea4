#include "eval/pl/patterns.hpp"

#include <algorithm>

#include "eval/pl/evaluator.hpp"
#include "support/diagnostic.hpp"
#include "support/visit.hpp"

namespace interpretar::pl::code {
namespace {

class Matcher {
 public:
  explicit Matcher(Value* frame) : frame_(frame) {}

  bool fits(const Pattern* pattern, Value value) {
    if (const auto* capture = formOf<Capture>(pattern)) return (*this)(*capture, {}, value);
    return visitNode(*this, pattern, value);
  }

  bool operator()(const Anything& /*it*/, Span /*at*/, Value /*value*/) { return true; }
  bool operator()(const Not& it, Span /*at*/, Value value) { return !fits(it.pattern, value); }

  bool operator()(const Capture& it, Span /*at*/, Value value) {
    frame_[it.slot] = value;
    return true;
  }

  bool operator()(const SameAs& it, Span /*at*/, Value value) {
    // The name may belong to a repetition that is still being tried.
    for (const Repetition* open = repetition_; open != nullptr; open = open->outer)
      open->collect(frame_);
    return areEqual(frame_[it.slot], value);
  }

  bool operator()(const EqualTo& it, Span /*at*/, Value value) {
    return value == it.constant ||
           ((it.constant.isObject() || it.constant.isPair()) && areEqual(value, it.constant));
  }

  bool operator()(const ListOf& it, Span /*at*/, Value value) {
    return fitsFrom(it.elements, it.rest, value);
  }

  bool operator()(const VectorOf& it, Span /*at*/, Value value) {
    return value.is<racket::Vector>() &&
           fits(it.list, racket::makeList(rt::itemsOf(value.as<racket::Vector>())));
  }

  bool operator()(const BoxOf& it, Span /*at*/, Value value) {
    return value.is<racket::Box>() && fits(it.contents, value.as<racket::Box>().contents);
  }

  bool operator()(const VariantOf& it, Span /*at*/, Value value) {
    return value.is<Instance>() && value.as<Instance>().variant == it.variant &&
           std::equal(it.fields.begin(), it.fields.end(), rt::itemsOf(value.as<Instance>()).begin(),
                      [&](const Pattern* pattern, Value field) { return fits(pattern, field); });
  }

  bool operator()(const AllOf& it, Span /*at*/, Value value) {
    return std::all_of(it.parts.begin(), it.parts.end(),
                       [&](const Pattern* part) { return fits(part, value); });
  }

  bool operator()(const AnyOf& it, Span /*at*/, Value value) {
    return std::any_of(it.parts.begin(), it.parts.end(),
                       [&](const Pattern* part) { return fits(part, value); });
  }

  bool operator()(const Through& it, Span /*at*/, Value value) {
    return fits(it.result, callFrom(frame_, it.function, value, *it.site));
  }

 private:
  // The elements that a `...` has matched so far. For each, it keeps the rest of the list and the
  // captures.
  struct Repetition {
    std::span<const std::uint32_t> slots;
    const Repetition* outer;
    rt::LocalVector<> rows = {};

    std::size_t width() const { return slots.size() + 1; }
    void collect(Value* frame) const {
      for (std::size_t column = 0; column < slots.size(); ++column) {
        Value list = rt::kNil;
        for (std::size_t end = rows.size(); end > 0; end -= width())
          list = rt::cons(rows[end - width() + column], list);
        frame[slots[column]] = list;
      }
    }
  };

  bool fitsFrom(std::span<const Element> elements, const Pattern* rest, Value list) {
    for (; !elements.empty(); elements = elements.subspan(1), list = list.asPair().tail) {
      if (elements.front().repeats) return fitsRepeating(elements, rest, list);
      if (!list.isPair() || !fits(elements.front().pattern, list.asPair().head)) return false;
    }
    return rest != nullptr ? fits(rest, list) : list == rt::kNil;
  }

  // Takes as many elements as it can, and gives them back one by one until the rest fits.
  [[gnu::noinline]] bool fitsRepeating(std::span<const Element> elements, const Pattern* rest,
                                       Value list) {
    const Element& repeated = elements.front();
    const bool takesAnyElement = formOf<Capture>(repeated.pattern) != nullptr ||
                                 formOf<Anything>(repeated.pattern) != nullptr;
    if (takesAnyElement && elements.size() == 1 && rest == nullptr && repeated.atLeast == 0) {
      return racket::isList(list) && fits(repeated.pattern, list);
    }
    Repetition taken{repeated.collected, repetition_};
    for (Value left = list; left.isPair() && fits(repeated.pattern, left.asPair().head);) {
      for (const std::uint32_t slot : taken.slots) taken.rows.push_back(frame_[slot]);
      taken.rows.push_back(left = left.asPair().tail);
    }
    bool isDone = false;
    repetition_ = &taken;
    for (; taken.rows.size() >= repeated.atLeast * taken.width();
         taken.rows.resize(taken.rows.size() - taken.width())) {
      checkStack();
      isDone = fitsFrom(elements.subspan(1), rest, taken.rows.empty() ? list : taken.rows.back());
      if (isDone || taken.rows.empty()) break;
    }
    repetition_ = taken.outer;
    if (isDone) taken.collect(frame_);
    return isDone;
  }

  Value* frame_;
  const Repetition* repetition_ = nullptr;
};

}  // namespace

bool matches(const Pattern* pattern, Value value, Value* frame) {
  return Matcher(frame).fits(pattern, value);
}

}  // namespace interpretar::pl::code
