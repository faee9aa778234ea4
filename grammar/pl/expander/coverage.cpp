#include "grammar/pl/expander/coverage.hpp"

#include <algorithm>

#include "support/visit.hpp"

namespace interpretar::pl {
namespace {

constexpr std::size_t kLongestDescription = 400;

// Removes one pattern from the choices. If none is left, the place may hold anything.
std::string takePattern(std::span<const Variant* const>& choices) {
  checkStack();
  const Variant* variant = choices.empty() ? nullptr : choices.front();
  choices = choices.subspan(choices.empty() ? 0 : 1);
  if (variant == nullptr) return "_";
  std::string fields;
  for (std::size_t i = 0; i < variant->fieldTypes.size(); ++i) {
    const std::string field = takePattern(choices);
    fields += fields.size() + field.size() > kLongestDescription ? " _" : ' ' + field;
  }
  const bool namesVariant = fields.find('(') != std::string::npos;
  return '(' + std::string(variant->name.symbol.text()) + (namesVariant ? fields : " ...") + ')';
}

}  // namespace

bool Coverage::cover(const Pattern* pattern) {
  return cover(nodes_.front(), push(pattern, nullptr));
}

bool Coverage::cover(Node& node, const Places* places) {
  checkStack();
  if (node.isCovered) return false;
  if (places == nullptr || !places->namesVariant) return node.isCovered = true;
  bool isReachable = false;
  if (const VariantOf* pattern = places->pattern) {
    node.type = pattern->variant->type;
    const Places* inner = places->rest;
    for (std::size_t i = pattern->fields.size(); i-- > 0;) inner = push(pattern->fields[i], inner);
    isReachable = coverVariant(node, pattern->variant, inner);
  } else {
    for (auto next = node.open.begin(); next != node.open.end();) {
      const Variant* variant = (next++)->first;
      const Places* inner = places->rest;
      for (std::size_t i = 0; i < variant->fieldTypes.size(); ++i) inner = push(nullptr, inner);
      isReachable = coverVariant(node, variant, inner) || isReachable;
    }
    if (node.others == nullptr) node.others = &nodes_.emplace_back();
    if (hasOthers(node)) isReachable = cover(*node.others, places->rest) || isReachable;
  }
  node.isCovered = node.open.empty() && !hasOthers(node);
  return isReachable;
}

bool Coverage::coverVariant(Node& node, const Variant* variant, const Places* places) {
  if (node.covered.contains(variant)) return false;
  Node*& branch = node.open[variant];
  if (branch == nullptr) {
    // Until now it was among the others, whatever its fields held.
    branch = copyOf(node.others);
    for (std::size_t i = 0; i < variant->fieldTypes.size() && !branch->isCovered; ++i)
      branch = &nodes_.emplace_back(Node{.others = branch});
  }
  const bool isReachable = cover(*branch, places);
  if (branch->isCovered) node.covered.insert(node.open.extract(variant));
  return isReachable;
}

const Coverage::Places* Coverage::push(const Pattern* pattern, const Places* rest) {
  const VariantOf* variant = pattern != nullptr ? formOf<VariantOf>(pattern) : nullptr;
  return arena_.make<Places>(variant, rest,
                             variant != nullptr || (rest != nullptr && rest->namesVariant));
}

Coverage::Node* Coverage::copyOf(const Node* node) {
  checkStack();
  Node& copy = nodes_.emplace_back(node != nullptr ? *node : Node());
  if (copy.isCovered) return &copy;
  for (auto& [variant, branch] : copy.open) branch = copyOf(branch);
  if (copy.others != nullptr) copy.others = copyOf(copy.others);
  return &copy;
}

bool Coverage::hasOthers(const Node& node) {
  const bool namesAll =
      node.type != nullptr && node.open.size() + node.covered.size() == node.type->variants.size();
  return !namesAll && (node.others == nullptr || !node.others->isCovered);
}

std::string Coverage::describeMissing() const {
  Choices choices;
  std::string text;
  describe(&nodes_.front(), choices, text);
  return text;
}

void Coverage::describe(const Node* node, Choices& choices, std::string& text) {
  checkStack();
  if (text.ends_with("…") || (node != nullptr && node->isCovered)) return;
  if (node == nullptr) {
    std::span<const Variant* const> all(choices);
    text +=
        (text.empty() ? "" : ", ") + (text.size() > kLongestDescription ? "…" : takePattern(all));
    return;
  }
  const std::size_t before = choices.size();
  if (node->type == nullptr) {
    choices.push_back(nullptr);
    describe(node->others, choices, text);
  }
  for (const Variant& variant :
       node->type != nullptr ? node->type->variants : std::span<const Variant>()) {
    if (node->covered.contains(&variant)) continue;
    const auto named = node->open.find(&variant);
    choices.resize(before);
    choices.push_back(&variant);
    if (named == node->open.end()) choices.resize(choices.size() + variant.fieldTypes.size());
    describe(named != node->open.end() ? named->second : node->others, choices, text);
  }
  choices.resize(before);
}

}  // namespace interpretar::pl
