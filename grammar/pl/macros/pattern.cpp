#include "grammar/pl/macros/pattern.hpp"

#include <algorithm>
#include <boost/variant2/variant.hpp>

#include "support/diagnostic.hpp"
#include "support/visit.hpp"

namespace interpretar::pl::macros {
namespace {

using Patterns = std::span<const Pattern* const>;

struct Wildcard {};
struct Capture {
  std::size_t index;
};
// A literal or a constant.
struct Fixed {
  const Datum* written;
};
// (before … repeated ... after … . tail)
struct ListOf {
  Patterns before = {};
  const Pattern* repeated = nullptr;
  std::size_t firstCollected = 0;  // the variables inside `repeated` have consecutive indexes
  std::size_t endOfCollected = 0;
  Patterns after = {};
  const Pattern* tail = nullptr;
};
struct VectorOf {
  ListOf items;
};
struct BoxOf {
  const Pattern* contents;
};

}  // namespace

struct Pattern {
  boost::variant2::variant<Wildcard, Capture, Fixed, ListOf, VectorOf, BoxOf> form;
};

namespace {

bool isLiteral(const Reading& reading, Symbol name) {
  return std::ranges::any_of(reading.literals,
                             [&](const Datum* each) { return *formOf<Symbol>(each) == name; });
}

struct Reader {
  const Reading& reading;
  PatternVariables& variables;

  const Pattern* read(const Datum* datum, std::size_t depth) {
    checkStack();
    if (isDots(reading, datum)) {
      refuse(reading.who, "misplaced ellipsis in pattern", datum->span,
             "a list may have one ..., after some pattern");
    }
    if (const auto* list = formOf<sexpr::List>(datum)) return make(readList(*list, depth));
    if (const auto* vector = formOf<sexpr::Vector>(datum))
      return make(VectorOf{readList({vector->items}, depth)});
    if (const auto* box = formOf<sexpr::Box>(datum)) return make(BoxOf{read(box->contents, depth)});
    const auto* name = formOf<Symbol>(datum);
    if (name == nullptr || isLiteral(reading, *name)) return make(Fixed{datum});
    if (name->text() == "_") return make(Wildcard{});
    const std::size_t index = variables.size();
    if (!variables.emplace(*name, PatternVariable{index, depth}).second) {
      refuse(reading.who, "variable used twice in pattern", datum->span,
             "to match this exact word, list it among the literals");
    }
    return make(Capture{index});
  }

  ListOf readList(const sexpr::List& list, std::size_t depth) {
    const std::size_t dots =
        std::ranges::find_if(list.items, std::bind_front(isDots, std::cref(reading))) -
        list.items.begin();
    const bool repeats = dots > 0 && dots < list.items.size();
    ListOf pattern{readAll(repeats ? list.items.first(dots - 1) : list.items, depth)};
    if (repeats) {
      pattern.firstCollected = variables.size();
      pattern.repeated = read(list.items[dots - 1], depth + 1);
      pattern.endOfCollected = variables.size();
      pattern.after = readAll(list.items.subspan(dots + 1), depth);
    }
    if (list.tail != nullptr) pattern.tail = read(list.tail, depth);
    return pattern;
  }

  Patterns readAll(Data data, std::size_t depth) {
    std::vector<const Pattern*> patterns;
    for (const Datum* datum : data) patterns.push_back(read(datum, depth));
    return reading.arena.keep(patterns);
  }

  template <class Form>
  const Pattern* make(Form form) {
    return reading.arena.make<Pattern>(form);
  }
};

struct Matcher {
  Transcription& use;
  const Datum* datum;
  Matches& matches;

  bool operator()(const Wildcard& /*it*/) { return true; }
  bool operator()(const Fixed& it) { return use.fits(it.written, datum); }

  bool operator()(const Capture& it) {
    matches[it.index].datum = datum;
    return true;
  }

  bool operator()(const BoxOf& it) {
    const auto* box = formOf<sexpr::Box>(datum);
    return box != nullptr && match(use, it.contents, box->contents, matches);
  }

  bool operator()(const VectorOf& it) {
    const auto* vector = formOf<sexpr::Vector>(datum);
    return vector != nullptr && matchList(it.items, {vector->items});
  }

  // A datum that is not a list counts as a list with no items before its dot.
  bool operator()(const ListOf& it) {
    const auto* list = formOf<sexpr::List>(datum);
    return matchList(it, list != nullptr ? *list : sexpr::List{{}, datum});
  }

  bool matchList(const ListOf& it, sexpr::List rest) {
    if (rest.items.size() < it.before.size() + it.after.size()) return false;
    if (!matchEach(it.before, rest.items)) return false;
    if (it.repeated != nullptr &&
        !(matchRepeated(it, rest.items) && matchEach(it.after, rest.items)))
      return false;
    if (it.tail == nullptr) return rest.items.empty() && rest.tail == nullptr;
    const bool isOnlyTail = rest.items.empty() && rest.tail != nullptr;
    return match(use, it.tail, isOnlyTail ? rest.tail : use.arena.make<Datum>(use.span, rest),
                 matches);
  }

  // These two take what they match off the items.
  bool matchEach(Patterns patterns, Data& items) {
    for (const Pattern* pattern : patterns) {
      if (!match(use, pattern, items.front(), matches)) return false;
      items = items.subspan(1);
    }
    return true;
  }

  bool matchRepeated(const ListOf& it, Data& items) {
    Matches collected(it.endOfCollected - it.firstCollected);
    for (; items.size() > it.after.size(); items = items.subspan(1)) {
      if (!match(use, it.repeated, items.front(), matches)) return false;
      for (std::size_t i = 0; i < collected.size(); ++i)
        collected[i].repetitions.push_back(std::move(matches[it.firstCollected + i]));
    }
    std::ranges::move(collected, matches.data() + it.firstCollected);
    return true;
  }
};

}  // namespace

const Pattern* readPattern(const Reading& reading, const Datum* datum,
                           PatternVariables& variables) {
  return Reader{reading, variables}.read(datum, 0);
}

bool match(Transcription& use, const Pattern* pattern, const Datum* datum, Matches& matches) {
  checkStack();
  ++use.work;
  return visit(Matcher{use, datum, matches}, pattern->form);
}

bool isDots(const Reading& reading, const Datum* datum) {
  const auto* name = formOf<Symbol>(datum);
  return name != nullptr && name->text() == "..." && !isLiteral(reading, *name);
}

void refuse(std::string_view who, std::string_view problem, Span span, std::string label) {
  fail({ErrorKind::Syntax, formatted("{}: {}", who, problem), span, std::move(label)});
}

}  // namespace interpretar::pl::macros
