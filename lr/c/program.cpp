#include "lr/c/program.hpp"

#include "lr/c/library.hpp"
#include "support/stack_guard.hpp"

namespace interpretar::lr::c {
namespace {

// Counts as so many loops around a called function's body, whose jumps never reach the caller.
constexpr int kInAFunction = 1 << 20;

bool changesItsFirstPart(const Node& node) {
  return node.kind == Node::Kind::Assign || node.kind == Node::Kind::Postfix ||
         (node.kind == Node::Kind::Prefix &&
          (node.text == "++" || node.text == "--" || node.text == "&"));
}

}  // namespace

void Program::addDefinitions(Span code, bool withVariables) {
  const std::size_t before = definitions_.variables.size();
  parseDefinitions(preprocessor_.process(code), definitions_, arena_);
  if (!withVariables) definitions_.variables.resize(before);
}

const Node* Program::readStatements(std::span<const Span> pieces, std::string_view prefix) {
  const Span place = pieces.empty() ? Span() : pieces.front();
  Tokens tokens;
  if (hasMacro(prefix)) {
    tokens = preprocessor_.expand(Tokens{{Token::Kind::Word, prefix, place}});
    tokens.push_back({Token::Kind::Sign, ";", place});
  }
  for (const Span piece : pieces)
    std::ranges::copy(preprocessor_.process(piece), std::back_inserter(tokens));
  return parseStatements(tokens, place, definitions_, arena_);
}

const Node* Program::function(std::string_view name) const {
  const auto found = definitions_.functions.find(name);
  return found != definitions_.functions.end() ? found->second : nullptr;
}

Names Program::missingResultsOf(const Node& code) const {
  checkStack();
  Names missing;
  const Node* call = code.kind == Node::Kind::Return ? code[0] : nullptr;
  if (call != nullptr && call->kind == Node::Kind::Call && function((*call)[0]->text) == nullptr)
    missing.insert((*call)[0]->text);
  for (const Node* part : code.parts) {
    if (part != nullptr) missing.merge(missingResultsOf(*part));
  }
  return missing;
}

const Effects& Program::effectsOf(const Node& code) const {
  const auto [entry, isNew] = effects_.try_emplace(&code);
  if (isNew) analysis(&code, entry->second, false, 0);
  return entry->second;
}

void Program::analysis(const Node* node, Effects& effects, bool isTarget, int loops) const {
  using enum Node::Kind;
  if (node == nullptr) return;
  checkStack();
  const Node::Kind kind = node->kind;
  if (kind == Name && isTarget) effects.assigned.insert(node->text);
  if (kind == Name || kind == Member || kind == Throw) {
    const bool isNew = effects.mentioned.insert(node->text).second;
    if (const Node* called = isNew ? function(node->text) : nullptr)
      analysis((*called)[0], effects, false, kInAFunction);
  }
  const bool leaves =
      kind == Return || (kind == Name && (node->text == "return" || node->text == "goto"));
  if ((leaves && loops < kInAFunction) || ((kind == Break || kind == Continue) && loops == 0))
    effects.jumps = true;
  if (kind == While || kind == DoWhile || kind == Switch) ++loops;
  for (std::size_t i = 0; i < node->parts.size(); ++i) {
    const bool isWritten = kind == Opaque || (i == 0 && (isTarget || changesItsFirstPart(*node))) ||
                           (i == 1 && kind == Call && writesToItsFirstArgument((*node)[0]->text));
    analysis(node->parts[i], effects, isWritten && (kind != Opaque || node->number == 0), loops);
  }
}

}  // namespace interpretar::lr::c
