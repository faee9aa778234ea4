#include "grammar/pl/expander/coverage.hpp"

#include <algorithm>

#include "support/visit.hpp"

namespace interpretar::pl {
namespace {

constexpr std::size_t kLongestDescription = 400;

// Here a pattern is a variant, or else it fits anything.
bool overlap(const Pattern* a, const Pattern* b) {
  checkStack();
  const auto* left = formOf<VariantOf>(a);
  const auto* right = formOf<VariantOf>(b);
  if (left == nullptr || right == nullptr) return true;
  return left->variant == right->variant &&
         std::equal(left->fields.begin(), left->fields.end(), right->fields.begin(), overlap);
}

void describe(const Pattern* pattern, std::string& text) {
  const auto* it = formOf<VariantOf>(pattern);
  if (it == nullptr || text.size() > kLongestDescription) {
    text += '_';
    return;
  }
  text += '(';
  text += it->variant->name.symbol.text();
  if (std::none_of(it->fields.begin(), it->fields.end(), formOf<VariantOf, Pattern>)) {
    text += " ...";
  } else {
    for (const Pattern* field : it->fields) describe(field, text += ' ');
  }
  text += ')';
}

}  // namespace

bool Coverage::cover(const Pattern* pattern) {
  bool isReachable = false;
  std::vector<const Pattern*> left;
  for (const Pattern* values : uncovered_) {
    if (overlap(values, pattern)) {
      isReachable = true;
      subtract(values, pattern, left);
    } else {
      left.push_back(values);
    }
  }
  uncovered_ = std::move(left);
  return isReachable;
}

// The two overlap.
void Coverage::subtract(const Pattern* from, const Pattern* taken,
                        std::vector<const Pattern*>& left) {
  checkStack();
  const auto* wanted = formOf<VariantOf>(taken);
  if (wanted == nullptr) return;
  const auto* known = formOf<VariantOf>(from);
  if (known == nullptr) {
    for (const Variant& variant : wanted->variant->type->variants) {
      const Pattern* whole =
          variantOf(&variant, std::vector<const Pattern*>(variant.fieldTypes.size(), &anything_));
      &variant == wanted->variant ? subtract(whole, taken, left) : left.push_back(whole);
    }
    return;
  }
  // A value is left if some field is; each is listed under the first such field.
  std::vector<const Pattern*> fields(known->fields.begin(), known->fields.end());
  for (std::size_t i = 0; i < fields.size(); ++i) {
    std::vector<const Pattern*> leftOfField;
    subtract(known->fields[i], wanted->fields[i], leftOfField);
    for (const Pattern* field : leftOfField) {
      fields[i] = field;
      left.push_back(variantOf(known->variant, fields));
    }
    if (i + 1 < fields.size()) fields[i] = intersect(known->fields[i], wanted->fields[i]);
  }
}

const Pattern* Coverage::intersect(const Pattern* a, const Pattern* b) {
  checkStack();
  const auto* left = formOf<VariantOf>(a);
  const auto* right = formOf<VariantOf>(b);
  if (left == nullptr || right == nullptr) return left == nullptr ? b : a;
  std::vector<const Pattern*> fields;
  for (std::size_t i = 0; i < left->fields.size(); ++i)
    fields.push_back(intersect(left->fields[i], right->fields[i]));
  return variantOf(left->variant, fields);
}

const Pattern* Coverage::variantOf(const Variant* variant,
                                   const std::vector<const Pattern*>& fields) {
  return arena_.node<Pattern, VariantOf>(Span{}, variant, arena_.keep(fields));
}

std::string Coverage::describeMissing() const {
  std::string text;
  for (const Pattern* values : uncovered_) {
    if (text.size() > kLongestDescription) return text + ", …";
    describe(values, text += text.empty() ? "" : ", ");
  }
  return text;
}

}  // namespace interpretar::pl
