#pragma once

#include <deque>
#include <map>
#include <string>
#include <vector>

#include "ast/pl.hpp"
#include "support/arena.hpp"

namespace interpretar::pl {

// The values that the clauses of a `cases` have not matched yet, as a decision tree. Its levels are
// the places of a value, in the order in which a pattern writes them. A node has a branch only for
// the variants that some clause names there, so a clause costs only as much as it touches.
class Coverage {
 public:
  // Removes the values that the pattern matches. Returns false if none of them was left.
  bool cover(const Pattern* pattern);

  // Such as "(Z), (S (S ...))"; empty if nothing is left.
  std::string describeMissing() const;

 private:
  struct Node {
    bool isCovered = false;
    const DataType* type = nullptr;             // null while no clause names a variant here
    std::map<const Variant*, Node*> open = {};  // the named variants that have values left
    std::map<const Variant*, Node*> covered = {};
    Node* others = nullptr;  // for the next place, under any other variant; null if all is left
  };
  // The patterns for the places that are still to come.
  struct Places {
    const VariantOf* pattern;  // null if it fits anything
    const Places* rest;
    bool namesVariant;  // this or a later one
  };
  using Choices = std::vector<const Variant*>;  // null for a place that may hold anything

  bool cover(Node& node, const Places* places);
  bool coverVariant(Node& node, const Variant* variant, const Places* places);
  const Places* push(const Pattern* pattern, const Places* rest);
  Node* copyOf(const Node* node);
  static bool hasOthers(const Node& node);
  static void describe(const Node* node, Choices& choices, std::string& text);

  Arena arena_;
  std::deque<Node> nodes_{1};
};

}  // namespace interpretar::pl
