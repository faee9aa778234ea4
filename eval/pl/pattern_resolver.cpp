#include "eval/pl/pattern_resolver.hpp"

#include "support/visit.hpp"

namespace interpretar::pl {

struct PatternResolver::Visitor {
  using Form = decltype(code::Pattern::form);
  PatternResolver& self;

  Form operator()(const Anything& it, Span /*at*/) { return it; }
  Form operator()(const Capture& it, Span /*at*/) {
    return code::Capture{self.slotOf(it.variable)};
  }
  Form operator()(const SameAs& it, Span /*at*/) { return code::SameAs{self.slotOf(it.variable)}; }
  Form operator()(const Quote& it, Span /*at*/) { return code::EqualTo{self.valueOf_(it.datum)}; }
  Form operator()(const VectorOf& it, Span /*at*/) { return code::VectorOf{self.resolve(it.list)}; }
  Form operator()(const BoxOf& it, Span /*at*/) { return code::BoxOf{self.resolve(it.contents)}; }
  Form operator()(const VariantOf& it, Span /*at*/) {
    return code::VariantOf{it.variant, all(it.fields)};
  }
  Form operator()(const AllOf& it, Span /*at*/) { return code::AllOf{all(it.parts)}; }
  Form operator()(const AnyOf& it, Span /*at*/) { return code::AnyOf{all(it.parts)}; }
  Form operator()(const Typed& it, Span /*at*/) { return visitNode(*this, it.pattern); }
  Form operator()(const NoneOf& it, Span at) {
    return code::Not{node(at, code::AnyOf{all(it.parts)})};
  }

  Form operator()(const Through& it, Span at) {
    return code::Through{self.resolveExpr_(it.function), site(at), self.resolve(it.result)};
  }

  Form operator()(const Satisfies& it, Span at) {
    return code::Not{node(at, code::Through{self.resolveExpr_(it.predicate), site(at),
                                            node(at, code::EqualTo{rt::kFalse})})};
  }

  Form operator()(const ListOf& it, Span /*at*/) {
    std::vector<code::Element> elements;
    for (const Element& element : it.elements) {
      std::vector<std::uint32_t> slots;
      for (const Variable* variable : element.collected) slots.push_back(self.slotOf(variable));
      elements.push_back({self.resolve(element.pattern), element.repeats, element.atLeast,
                          self.arena_.keep(slots)});
    }
    return code::ListOf{self.arena_.keep(elements),
                        it.rest != nullptr ? self.resolve(it.rest) : nullptr};
  }

  // A pattern may be tried many times, so nothing is dead here.
  const rt::CallSite* site(Span at) {
    const rt::Scopes::Block block(self.scopes_);
    return self.arena_.make<rt::CallSite>(at, self.scopes_.newFrame());
  }

  code::Patterns all(Patterns patterns) {
    std::vector<const code::Pattern*> resolved;
    for (const Pattern* pattern : patterns) resolved.push_back(self.resolve(pattern));
    return self.arena_.keep(resolved);
  }

  const code::Pattern* node(Span span, const Form& form) {
    return self.arena_.make<code::Pattern>(span, form);
  }
};

const code::Pattern* PatternResolver::resolve(const Pattern* pattern) {
  Visitor visitor{*this};
  return visitor.node(pattern->span, visitNode(visitor, pattern));
}

std::uint32_t PatternResolver::slotOf(const Variable* variable) {
  const auto [entry, isNew] = slots_.try_emplace(variable);
  if (isNew) entry->second = scopes_.newSlot();
  return entry->second;
}

}  // namespace interpretar::pl
