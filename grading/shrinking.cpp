#include "grading/shrinking.hpp"

#include <algorithm>
#include <cctype>
#include <map>

#include "support/format.hpp"

namespace interpretar::grading {
namespace {

std::string edited(std::string text, std::vector<Edit> edits) {
  std::ranges::sort(edits, std::greater(), [](const Edit& edit) { return edit.span.begin; });
  for (const auto& [span, replacement] : edits)
    text.replace(span.begin, span.end - span.begin, replacement);
  return text;
}

bool isBlank(char letter) { return std::isspace(static_cast<unsigned char>(letter)) != 0; }

}  // namespace

void Shrinkings::add(std::vector<Edit> edits) {
  texts.insert(edited(program.text, std::move(edits)));
}

void Shrinkings::replaceByConstants(const Tree& node,
                                    std::initializer_list<std::string_view> constants) {
  if (node.isBinder) return;
  for (const std::string_view constant : constants) add({{node.span, std::string(constant)}});
}

void Shrinkings::replaceByItsParts(const Tree& node, std::string_view open,
                                   std::string_view close) {
  for (const Tree* part : nodesOf(node)) {
    if (part != &node && part->isBinder == node.isBinder)
      add({{node.span, formatted("{}{}{}", open, textOf(*part), close)}});
  }
}

void Shrinkings::substitute(const Tree& node, const Tree& name, const std::string& value,
                            const Tree& body) {
  std::vector<Edit> edits{{{node.span.begin, body.span.begin}, ""},
                          {{body.span.end, node.span.end}, ""}};
  for (const Tree* use : nodesOf(body)) {
    if (!use->isBinder && use->parts.empty() && use->label == name.label)
      edits.push_back({use->span, value});
  }
  add(std::move(edits));
}

void Shrinkings::shorten(const Tree& name) {
  if (!name.isBinder || !name.parts.empty() || name.label.size() < 2) return;
  for (const std::string letter : {"x", "y", "z", "f", "g"}) {
    if (std::ranges::any_of(program.tokens, [&](Span it) { return program[it] == letter; }))
      continue;
    std::vector<Edit> edits;
    for (const Span token : program.tokens) {
      if (program[token] == name.label) edits.push_back({token, letter});
    }
    return add(std::move(edits));
  }
}

void Shrinkings::lowerNumbers() {
  std::map<std::string_view, std::vector<Span>> places;
  for (const Span token : program.tokens) {
    if (std::isdigit(static_cast<unsigned char>(program[token][0])) != 0)
      places[program[token]].push_back(token);
  }
  for (const auto& [number, spans] : places) {
    for (const char* lower : {"1", "2"}) {
      std::vector<Edit> edits;
      for (const Span span : spans) edits.push_back({span, lower});
      add(std::move(edits));
    }
  }
}

Edit Shrinkings::removal(const Tree& node) const {
  Span span = node.span;
  while (span.begin > 0 && isBlank(program.text[span.begin - 1])) --span.begin;
  while (span.begin == node.span.begin && isBlank(program.text[span.end])) ++span.end;
  return {span, ""};
}

}  // namespace interpretar::grading
