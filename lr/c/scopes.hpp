#pragma once

// What names mean: across a program, and at one place in one of its files.

#include <list>
#include <map>
#include <vector>

#include "lr/c/syntax.hpp"

namespace interpretar::lr::c {

// What the files of a program share.
struct Linkage {
  // Each is made when it is first named.
  Variable& variable(std::string_view name);
  Function& function(std::string_view name);
  // All the methods of one name count as one function, and so do those in namespaces.
  Function& method(std::string_view name);
  bool hasMethod(std::string_view name) const;

  Arena arena;
  std::map<std::string_view, Variable*> variables;
  std::map<std::string_view, Function*> functions;
  std::vector<const Function*> defined;  // also the static ones
  std::vector<const Node*> unread;       // declarations outside the functions
};

struct Meaning {
  enum class Kind { Variable, Function, Type, Constant };

  Kind kind;
  const Type* type = &kUnknownType;  // as declared here. For a function, that of its result
  Variable* variable = nullptr;
  Function* function = nullptr;
  std::optional<long> constant = {};
};

class Scopes {
 public:
  class Inner {
   public:
    explicit Inner(Scopes& scopes) : scopes_(scopes) { scopes.open(); }
    Inner(const Inner&) = delete;
    Inner& operator=(const Inner&) = delete;
    ~Inner() { scopes_.close(); }

   private:
    Scopes& scopes_;
  };

  // Null if it is not declared.
  const Meaning* find(std::string_view name) const;
  void declare(std::string_view name, Meaning meaning) { levels_.front().names[name] = meaning; }

  // The tag of a struct, union, enum or namespace. A struct is completed in place.
  Type* findTag(std::string_view name) const;
  Type* declareTag(std::string_view name, Arena& arena);

  void open() { levels_.emplace_front(); }
  void close() { levels_.pop_front(); }

 private:
  struct Level {
    std::map<std::string_view, Meaning> names;
    std::map<std::string_view, Type*> tags;
  };

  std::list<Level> levels_{1};  // innermost first
};

}  // namespace interpretar::lr::c
