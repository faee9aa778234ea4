#include "grammar/pl/macros/template.hpp"

#include <boost/variant2/variant.hpp>
#include <optional>

#include "support/diagnostic.hpp"
#include "support/visit.hpp"

namespace interpretar::pl::macros {
namespace {

struct Atom {
  const Datum* written;
};
// The dots around it are numbered from the outermost, 0. As in Racket, a variable takes the
// innermost ones that it needs, and is the same in each repetition of the others.
struct Substitution {
  std::size_t index;
  std::size_t firstDots;
  std::size_t endOfDots;
};
struct Item {
  const Template* form;
  std::size_t dots;                             // after it
  std::span<const Substitution> substitutions;  // inside it, if it has dots
};
struct ListTemplate {
  std::span<const Item> items;
  const Template* tail;
  Span span = {};
};
struct VectorTemplate {
  ListTemplate items;
};
struct BoxTemplate {
  const Template* contents;
};

bool repeatsWith(const Substitution& it, std::size_t dots) {
  return it.firstDots <= dots && dots < it.endOfDots;
}

}  // namespace

struct Template {
  boost::variant2::variant<Atom, Substitution, ListTemplate, VectorTemplate, BoxTemplate> form;
};

namespace {

class TemplateReader {
 public:
  TemplateReader(const Reading& reading, const PatternVariables& variables)
      : reading_(reading), variables_(variables) {}

  const Template* read(const Datum* datum, std::size_t depth) {
    checkStack();
    if (areDots(datum))
      refuse(reading_.who, "misplaced ellipsis in template", datum->span,
             "... must follow what it repeats");
    if (const auto* list = formOf<sexpr::List>(datum)) {
      const bool isEscape =
          list->items.size() == 2 && list->tail == nullptr && areDots(list->items[0]);
      return isEscape ? readEscaped(list->items[1], depth)
                      : make(readList(*list, depth, datum->span));
    }
    if (const auto* vector = formOf<sexpr::Vector>(datum))
      return make(VectorTemplate{readList({vector->items}, depth)});
    if (const auto* box = formOf<sexpr::Box>(datum))
      return make(BoxTemplate{read(box->contents, depth)});
    const auto* name = formOf<Symbol>(datum);
    const auto found = name != nullptr ? variables_.find(*name) : variables_.end();
    if (found == variables_.end()) return make(Atom{datum});
    const auto [index, needed] = found->second;
    if (needed > depth) {
      refuse(reading_.who, "missing ellipsis with pattern variable in template", datum->span,
             formatted("in the pattern {} is under {} ..., but here under {}", name->text(), needed,
                       depth));
    }
    return make(substitutions_.emplace_back(Substitution{index, depth - needed, depth}));
  }

 private:
  bool areDots(const Datum* datum) const { return !isEscaped_ && isDots(reading_, datum); }

  // In (... template) dots are a name like any other.
  const Template* readEscaped(const Datum* datum, std::size_t depth) {
    isEscaped_ = true;
    const Template* escaped = read(datum, depth);
    isEscaped_ = false;
    return escaped;
  }

  ListTemplate readList(const sexpr::List& list, std::size_t depth, Span span = {}) {
    std::vector<Item> items;
    for (Data rest = list.items; !rest.empty(); rest = rest.subspan(1 + items.back().dots)) {
      std::size_t dots = 0;
      while (1 + dots < rest.size() && areDots(rest[1 + dots])) ++dots;
      items.push_back(readItem(rest.front(), dots, depth));
    }
    return {reading_.arena.keep(items), list.tail != nullptr ? read(list.tail, depth) : nullptr,
            span};
  }

  Item readItem(const Datum* datum, std::size_t dots, std::size_t depth) {
    const std::size_t before = substitutions_.size();
    const Template* form = read(datum, depth + dots);
    if (dots == 0) return {form, 0, {}};
    const auto inside = std::span<const Substitution>(substitutions_).subspan(before);
    if (std::ranges::none_of(inside,
                             [&](const Substitution& each) { return repeatsWith(each, depth); })) {
      refuse(reading_.who, "too many ellipses in template", datum->span,
             "no variable in this is under that many ... in the pattern");
    }
    return {form, dots, reading_.arena.keep(inside)};
  }

  template <class Form>
  const Template* make(Form form) {
    return reading_.arena.make<Template>(form);
  }

  const Reading& reading_;
  const PatternVariables& variables_;
  std::vector<Substitution> substitutions_;
  bool isEscaped_ = false;
};

class Filler {
 public:
  Filler(Transcription& use, const Matches& matches) : use_(use), matches_(matches) {}

  const Datum* fill(const Template* form) {
    checkStack();
    ++use_.work;
    return visit(*this, form->form);
  }

  const Datum* operator()(const Atom& it) { return use_.introduce(it.written); }
  const Datum* operator()(const Substitution& it) { return matchOf(it).datum; }
  const Datum* operator()(const BoxTemplate& it) { return make(sexpr::Box{fill(it.contents)}); }
  const Datum* operator()(const VectorTemplate& it) {
    return make(sexpr::Vector{use_.arena.keep(itemsOf(it.items))});
  }

  const Datum* operator()(const ListTemplate& it) {
    std::vector<const Datum*> items = itemsOf(it);
    const Datum* tail = it.tail != nullptr ? fill(it.tail) : nullptr;
    if (tail != nullptr && items.empty()) return tail;
    if (const auto* rest = tail != nullptr ? formOf<sexpr::List>(tail) : nullptr) {
      use_.work += rest->items.size();
      items.insert(items.end(), rest->items.begin(), rest->items.end());
      tail = rest->tail;
    }
    return use_.arena.make<Datum>(use_.span, sexpr::List{use_.arena.keep(items), tail}, it.span);
  }

 private:
  std::vector<const Datum*> itemsOf(const ListTemplate& list) {
    std::vector<const Datum*> items;
    for (const Item& item : list.items) addItem(items, item, item.dots);
    return items;
  }

  void addItem(std::vector<const Datum*>& items, const Item& item, std::size_t dots) {
    if (dots == 0) return items.push_back(fill(item.form));
    checkStack();
    const std::size_t count = countRepetitions(item);
    for (rounds_.push_back(0); rounds_.back() < count; ++rounds_.back())
      addItem(items, item, dots - 1);
    rounds_.pop_back();
  }

  std::size_t countRepetitions(const Item& item) const {
    std::optional<std::size_t> count;
    for (const Substitution& each : item.substitutions) {
      if (!repeatsWith(each, rounds_.size())) continue;
      const std::size_t own = matchOf(each).repetitions.size();
      if (count.value_or(own) != own) {
        refuse(use_.who, "incompatible ellipsis match counts for template", use_.span,
               formatted("one ... repeats variables that have {} and {} parts", *count, own));
      }
      count = own;
    }
    return count.value_or(0);
  }

  // As far as the dots that have been entered decide it.
  const Match& matchOf(const Substitution& it) const {
    const Match* found = &matches_[it.index];
    for (std::size_t dots = it.firstDots; dots < rounds_.size(); ++dots)
      found = &found->repetitions[rounds_[dots]];
    return *found;
  }

  template <class Form>
  const Datum* make(Form form) {
    return use_.arena.make<Datum>(use_.span, form);
  }

  Transcription& use_;
  const Matches& matches_;
  std::vector<std::size_t> rounds_;  // the current repetition of each of the dots around
};

}  // namespace

const Template* readTemplate(const Reading& reading, const Datum* datum,
                             const PatternVariables& variables) {
  return TemplateReader(reading, variables).read(datum, 0);
}

const Datum* fill(Transcription& use, const Template* result, const Matches& matches) {
  return Filler(use, matches).fill(result);
}

}  // namespace interpretar::pl::macros
