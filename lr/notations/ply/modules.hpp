#pragma once

// What the names of a Python file stand for, as far as that follows from its text: strings, and
// lists and dictionaries of them. All else is unknown.

#include <deque>

#include "lr/notations/ply/syntax.hpp"

namespace interpretar::lr::ply {

struct Module;

struct Value {
  enum Kind { Unknown, Text, List, Dict, Function, Names };

  Kind kind = Unknown;
  Span span = {};
  const Module* module = nullptr;  // where it is written. Of Names, whose they are
  std::string text = {};
  std::vector<Value> items = {};  // of a Dict, lists of a key and a value
  const Statement* definition = nullptr;
  std::size_t size = 1;
};

// A class's names count as its file's.
struct Module {
  explicit Module(const Source& text)
      : source(text), in(text.text(text.span()), text.span().begin), syntax(text) {}

  const Value* find(const std::string& name) const;

  const Source& source;
  Reading in;
  Syntax syntax;
  std::map<std::string, Value> names;
  std::vector<Diagnostic> warnings;
};

// The grammar's own file, and then those that it imports.
std::deque<Module> readModules(const Source& source, const FindFile& findFile);

Value evaluate(const Expr& expr, Module& module);
void assign(const Expr& target, Value value, Module& module);
// What a loop goes through. Nothing if that is unknown.
std::optional<std::vector<Value>> itemsOf(const Value& value);

}  // namespace interpretar::lr::ply
