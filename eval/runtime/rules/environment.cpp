#include "eval/runtime/rules/environment.hpp"

#include "eval/runtime/heap.hpp"

namespace interpretar::rules {

using rt::Value;

struct Environment::Link {
  Symbol name;
  Value value;
  Link* outer;
  const Index* index = nullptr;  // of this binding and all outer ones; made when first needed
};

// A search tree on the bits of the names. Under 100,000 `let`s, or a million calls with dynamic
// scope, walking the list for each variable would take quadratic time.
struct Environment::Index {
  const Link* link;
  std::array<const Index*, 2> below = {};

  static const Link* find(const Index* index, Symbol name) {
    for (auto bits = name.id(); index != nullptr; index = index->below[bits % 2], bits /= 2) {
      if (index->link->name == name) return index->link;
    }
    return nullptr;
  }

  static const Index* add(const Index* index, const Link* link, std::uint32_t bits) {
    auto* copy = new (rt::allocate(sizeof(Index))) Index(index != nullptr ? *index : Index{link});
    if (copy->link->name == link->name) {
      copy->link = link;
    } else {
      copy->below[bits % 2] = add(copy->below[bits % 2], link, bits / 2);
    }
    return copy;
  }

  static const Index* of(Link* newest) {
    std::vector<Link*> pending;
    Link* link = newest;
    for (; link != nullptr && link->index == nullptr; link = link->outer) pending.push_back(link);
    const Index* index = link != nullptr ? link->index : nullptr;
    for (; !pending.empty(); pending.pop_back()) {
      index = pending.back()->index = add(index, pending.back(), pending.back()->name.id());
    }
    return index;
  }
};

Environment Environment::extend(Symbol name, Value value) const {
  return Environment(new (rt::allocate(sizeof(Link))) Link{name, value, newest_});
}

std::optional<Value> Environment::lookup(Symbol name) const {
  constexpr int kLongestWalk = 32;
  Link* link = newest_;
  for (int i = 0; link != nullptr && i < kLongestWalk; ++i, link = link->outer) {
    if (link->name == name) return link->value;
  }
  const Link* found = Index::find(Index::of(link), name);
  return found != nullptr ? std::optional(found->value) : std::nullopt;
}

void Environment::replace(Environment other) const {
  for (Link* link = newest_; link != other.newest_; link = link->outer) {
    link->value = other.newest_->value;
    other.newest_ = other.newest_->outer;
  }
}

std::pair<Symbol, Value> Environment::newest() const { return {newest_->name, newest_->value}; }
Environment Environment::outer() const { return Environment(newest_->outer); }

std::vector<std::pair<Symbol, Value>> Environment::bindings() const {
  std::vector<std::pair<Symbol, Value>> all;
  for (const Link* link = newest_; link != nullptr; link = link->outer)
    all.emplace_back(link->name, link->value);
  return all;
}

std::vector<Symbol> Environment::names() const {
  std::vector<Symbol> all;
  for (const auto& [name, value] : bindings()) all.push_back(name);
  return all;
}

}  // namespace interpretar::rules
