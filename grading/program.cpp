#include "grading/program.hpp"

#include <cctype>

#include "eval/runtime/limits/limits.hpp"

namespace interpretar::grading {
namespace {

constexpr std::size_t kLongestAnswer = 200;

Span relativeTo(const Parsing& parsing, Span span) {
  const std::uint32_t start = parsing.input.source().span().begin;
  return {span.begin - start, span.end - start};
}

Tree takeTree(std::span<const Outline::Node>& nodes, const Parsing& parsing) {
  const Outline::Node& node = nodes.front();
  Tree tree{node.label, relativeTo(parsing, node.span)};
  nodes = nodes.subspan(1);
  while (!nodes.empty() && nodes.front().depth > node.depth)
    tree.parts.push_back(takeTree(nodes, parsing));
  return tree;
}

void markBinders(Tree& tree, CountBinders countBinders) {
  for (std::size_t i = 0; i < tree.parts.size(); ++i) {
    tree.parts[i].isBinder = tree.isBinder || i < countBinders(tree);
    markBinders(tree.parts[i], countBinders);
  }
}

bool startsWithDigit(std::string_view token) { return token.find_first_of("0123456789") == 0; }

// All numbers count as one word, and so do all one-letter names.
std::string_view wordFor(std::string_view token) {
  if (startsWithDigit(token)) return "1";
  if (token.size() == 3 && token[0] == '"') token = token.substr(1, 1);  // FR's names are strings
  return token.size() == 1 && std::islower(static_cast<unsigned char>(token[0])) != 0 ? "x" : token;
}

}  // namespace

std::vector<const Tree*> nodesOf(const Tree& tree) {
  std::vector<const Tree*> nodes{&tree};
  for (std::size_t i = 0; i < nodes.size(); ++i) {
    for (const Tree& part : nodes[i]->parts) nodes.push_back(&part);
  }
  return nodes;
}

void Program::keepTokens(const Parsing& parsing) {
  for (const Token& token : parsing.tokens) {
    if (isWritten(token)) tokens.push_back(relativeTo(parsing, token.span));
  }
}

void Program::keep(const Parsing& parsing, const Outline& outline, CountBinders countBinders) {
  const bool isFirst = tokens.empty();
  keepTokens(parsing);
  std::span nodes(outline.nodes);
  tree = isFirst ? std::optional(takeTree(nodes, parsing)) : std::nullopt;
  if (tree) markBinders(*tree, countBinders);
}

std::optional<Program> solveWith(std::string text,
                                 const std::function<std::string(Parsing&, Program&)>& answer,
                                 double seconds) {
  Program program{std::move(text)};
  Input input(Source::fromText("<generated>", program.text));
  Arena arena;
  Parsing parsing{input, arena};
  try {
    const auto error = rt::runWithinLimits({seconds, rt::Clock::Processor},
                                           [&] { program.answer = answer(parsing, program); });
    if (error && error->kind == ErrorKind::Limit) return std::nullopt;
    if (error) program.answer = error->headline;
    program.isError = error.has_value();
  } catch (const SetAside&) {
    return std::nullopt;
  }
  if (program.answer.size() > kLongestAnswer) return std::nullopt;
  return program;
}

std::string_view errorKindOf(const Program& program) {
  return program.isError ? std::string_view(program.answer).substr(0, program.answer.find(':'))
                         : "";
}

Features featuresOf(const Program& program) {
  Features features;
  for (const Span token : program.tokens) features.emplace(wordFor(program[token]));
  for (const Tree* node : program.tree ? nodesOf(*program.tree) : std::vector<const Tree*>()) {
    if (node->parts.empty()) continue;
    // A minus with one operand is a different form from one with two. So is a pattern.
    features.insert(formatted("form {}{}/{}", node->isBinder ? "of pattern " : "", node->label,
                              std::min<std::size_t>(node->parts.size(), 3)));
  }
  if (program.isError) features.emplace(errorKindOf(program));
  if (program.answer.starts_with('-')) features.emplace("a negative answer");
  if (!program.isError && std::isalpha(static_cast<unsigned char>(program.answer[0])) != 0)
    features.emplace("an answer that is no number");
  return features;
}

bool isForm(std::string_view feature) { return feature.starts_with("form "); }

std::string shapeOf(const Program& program) {
  if (!program.tree) return program.text;
  std::string shape(errorKindOf(program));
  for (const Span token : program.tokens) (shape += ' ') += wordFor(program[token]);
  return shape;
}

}  // namespace interpretar::grading
