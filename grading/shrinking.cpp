#include "grading/shrinking.hpp"

#include <algorithm>
#include <cctype>
#include <tuple>

namespace interpretar::grading {
namespace {

std::string edited(std::string text, std::vector<Edit> edits) {
  std::ranges::sort(edits, std::greater(), [](const Edit& edit) { return edit.span.begin; });
  for (const auto& [span, replacement] : edits)
    text.replace(span.begin, span.end - span.begin, replacement);
  return text;
}

bool isBlank(char letter) { return std::isspace(static_cast<unsigned char>(letter)) != 0; }

std::string onOneLine(std::string_view text) {
  std::string line;
  for (const char letter : text) {
    if (!isBlank(letter)) line += letter;
    if (isBlank(letter) && !line.empty() && line.back() != ' ') line += ' ';
  }
  return line;
}

// Each step lowers this, so shrinking ends.
auto sizeOf(const Program& it) {
  return std::tuple(it.tokens.size(), onOneLine(it.text) != it.text, it.text.size(),
                    std::string_view(it.text));
}

bool bringsIn(const Program& candidate, const Features& suspects) {
  return std::ranges::any_of(featuresOf(candidate),
                             [&](const std::string& it) { return suspects.contains(it); });
}

// The smallest comes first.
std::vector<Program> smallerThan(const Program& program, const Course& course, Features suspects) {
  Shrinkings steps(program);
  steps.texts.insert(onOneLine(program.text));
  for (const Tree* node : nodesOf(*program.tree)) course.shrinkAt(*node, steps);

  for (const std::string& feature : featuresOf(program)) suspects.erase(feature);
  suspects.erase("1");              // the simplest program has shown that numbers work
  std::erase_if(suspects, isForm);  // a step may change a form's size, but it brings in none
  std::vector<Program> smaller;
  for (const std::string& text : steps.texts) {
    std::optional<Program> it = course.solve(text);
    if (it && it->tree && sizeOf(*it) < sizeOf(program) && !bringsIn(*it, suspects) &&
        (!it->isError || errorKindOf(*it) == errorKindOf(program))) {
      smaller.push_back(std::move(*it));
    }
  }
  std::ranges::sort(smaller, {}, sizeOf);
  return smaller;
}

// The result does not depend on how many run side by side.
const Program* firstDisagreement(const std::vector<Program>& programs, Subject& subject,
                                 const std::set<std::string>& otherComplaints) {
  for (std::size_t next = 0; next < programs.size();) {
    std::vector<const Program*> batch;
    while (next < programs.size() && batch.size() < subject.jobs())
      batch.push_back(&programs[next++]);
    subject.ask(batch);
    for (const Program* program : batch) {
      if (!subject.agreesOn(*program) && !otherComplaints.contains(subject.complaintOn(*program)))
        return program;
    }
  }
  return nullptr;
}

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

Edit Shrinkings::removal(const Tree& node) const {
  Span span = node.span;
  while (span.begin > 0 && isBlank(program.text[span.begin - 1])) --span.begin;
  while (span.begin == node.span.begin && isBlank(program.text[span.end])) ++span.end;
  return {span, ""};
}

Program shrink(Program program, const Course& course, Subject& subject, Suspects suspects) {
  suspects.complaints.erase(subject.complaintOn(program));
  suspects.complaints.erase("");
  while (program.tree) {
    const std::vector<Program> smaller = smallerThan(program, course, suspects.features);
    const Program* found = firstDisagreement(smaller, subject, suspects.complaints);
    if (found == nullptr) break;
    program = *found;
  }
  return program;
}

}  // namespace interpretar::grading
