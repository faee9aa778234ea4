#pragma once

// Types as they are written.

#include <functional>

#include "support/diagnostic.hpp"
#include "typecheck/pl/type_names.hpp"

namespace interpretar::pl::types {

// The type variables, and the names of the Recs, around some place.
struct TypeScope {
  Symbol name;
  const Type* type;
  const TypeScope* outer;
};

// Its functions fail with a type error.
class TypeReader {
 public:
  // Only the table of built-ins has names such as Nonnegative, and a program's aliases do not reach
  // it.
  TypeReader(Types& types, bool isForBuiltIns);

  // Gives the program's type names their meanings. A faulty type is reported, and then fits
  // everything.
  void define(std::span<const Alias> aliases, std::span<const DataType* const> dataTypes,
              const std::function<void(Diagnostic)>& report);
  // Null if the program has not defined it.
  const Definition* find(Symbol name) const;

  const Type* read(const Datum* datum, const TypeScope* scope);
  // A type whose outer brackets may be left out.
  const Type* readBare(sexpr::Data data, const TypeScope* scope);

 private:
  Definition& declare(Name name, sexpr::Data parameters);
  const TypeScope* bind(TypeList variables, const TypeScope* scope);
  TypeList readVariables(sexpr::Data names);
  std::vector<const Type*> readAll(sexpr::Data data, const TypeScope* scope);
  const Type* readName(Name name, const TypeScope* scope);
  const Type* readList(sexpr::Data items, Span span, const TypeScope* scope);
  const Type* readArrow(sexpr::Data parameters, sexpr::Data result, Span span,
                        const TypeScope* scope);
  const Type* readPolymorphic(sexpr::Data parts, Span span, const TypeScope* scope);
  const Type* readRecursive(sexpr::Data parts, Span span, const TypeScope* scope);
  const Type* apply(Name name, TypeList arguments, Span span);
  void refuseCycle(Definition& alias, std::unordered_map<const Definition*, bool>& isDone);
  [[noreturn]] void refuseName(Name name) const;

  Types& types_;
  TypeNames named_;  // pl's own
  std::unordered_map<std::string_view, Definition*> defined_;
};

// Whether the data are one type, or one that may go without its outer brackets.
bool isBareType(sexpr::Data data);

// `Type Checker: ` and the headline.
Diagnostic typeError(std::string_view headline, Span span, std::string label);

}  // namespace interpretar::pl::types
