// Python's statements, up to the call of yacc().

#include "lr/notations/ply/modules.hpp"

#include <set>
#include <utility>

namespace interpretar::lr::ply {
namespace {

constexpr std::size_t kMostModules = 50;
constexpr std::size_t kMostTurns = 20'000;  // of all loops together

bool definesPlyFunctions(const Statement& it) {
  return std::ranges::any_of(it.body, [](const Statement& inner) {
    const std::string& name = inner.name.text;
    return inner.kind == Statement::Def && (name.starts_with("p_") || name.starts_with("t_"));
  });
}

class Loader {
 public:
  explicit Loader(const FindFile& findFile) : findFile_(findFile) {}

  const Module& load(const Source& source) {
    Module& module = modules.emplace_back(source);
    parse(module.in, module.syntax);
    Scope scope{module};
    run(module.syntax.statements, scope);
    return module;
  }

  std::deque<Module> modules;

 private:
  struct Scope {
    Module& module;
    const Statement* owner = nullptr;  // the class or the function around
    bool isSure = true;                // no condition decides whether this runs
    bool isInInit = false;             // then only self's names count
  };

  // False once yacc() has been called, since that takes the grammar as it is then.
  bool run(const std::vector<Statement>& block, const Scope& scope) {
    for (const Statement& it : block) {
      const auto isInside = [&](const Expr& call) {
        return covering(call.span, it.span) == it.span;
      };
      const bool isDecorated = &it != block.data() && (&it - 1)->kind == Statement::Decorator;
      if (it.body.empty() && !scope.isInInit &&
          std::ranges::any_of(scope.module.syntax.callsOfYacc, isInside))
        return false;
      if (!run(it, scope, isDecorated)) return false;
    }
    return true;
  }

  bool run(const Statement& it, Scope scope, bool isDecorated) {
    switch (it.kind) {
      case Statement::Def: return define(it, scope, isDecorated);
      case Statement::Class: return defineClass(it, scope);
      case Statement::For: return loop(it, scope);
      case Statement::Block: {
        const std::string_view text = scope.module.source.text(it.span);
        scope.isSure = scope.isSure && (text.starts_with("try") || text.starts_with("with") ||
                                        text.starts_with("if __name__"));
        return run(it.body, scope);
      }
      case Statement::Imports: importNames(it, scope); break;
      case Statement::Assign: set(it.target, it.value, scope); break;
      case Statement::Extend: set(it.target, sum(it.target, it.value, it.span), scope); break;
      case Statement::Evaluate: callMethod(it.value, scope); break;
      case Statement::Decorator:
      case Statement::Other: break;
    }
    return true;
  }

  static void set(const Expr& target, const Expr& value, const Scope& scope) {
    if (scope.isInInit && target.kind != Expr::Attribute) return;
    assign(target, scope.isSure ? evaluate(value, scope.module) : Value(), scope.module);
  }

  // A method may change its list.
  static void callMethod(const Expr& call, const Scope& scope) {
    if (call.kind != Expr::Call || call.parts[0].kind != Expr::Attribute) return;
    const std::string& method = call.parts[0].text;
    const Expr& list = call.parts[0].parts[0];
    const Value::Kind kind = evaluate(list, scope.module).kind;
    if (kind != Value::List && kind != Value::Dict) return;
    if (call.parts.size() != 2 || (method != "append" && method != "extend"))
      return set(list, {}, scope);
    const Expr more =
        method == "append" ? call.parts[1] : node(Expr::Spread, call.span, {call.parts[1]});
    set(list, sum(list, node(Expr::List, call.span, {more}), call.span), scope);
  }

  bool loop(const Statement& it, Scope scope) {
    const auto items = itemsOf(evaluate(it.value, scope.module));
    if (!items || (turns_ += items->size()) > kMostTurns) {
      scope.isSure = false;
      return run(it.body, scope);
    }
    return std::ranges::all_of(*items, [&](const Value& item) {
      assign(it.target, item, scope.module);
      return run(it.body, scope);
    });
  }

  bool define(const Statement& it, Scope scope, bool isDecorated) {
    Module& module = scope.module;
    const std::string& name = it.name.text;
    if (name.starts_with("p_") && name != "p_error") checkRule(it, scope, isDecorated);
    module.names[name] = {
        .kind = Value::Function, .span = it.name.span, .module = &module, .definition = &it};
    scope.isInInit = !definesPlyFunctions(it);
    scope.owner = &it;
    return (scope.isInInit && name != "__init__") || run(it.body, scope);
  }

  void checkRule(const Statement& it, const Scope& scope, bool isDecorated) {
    Module& module = scope.module;
    if (!scope.isSure) notFollowed(it.name.span, "a condition decides whether this rule is there");
    if (isDecorated) notFollowed(it.name.span, "a decorator may change this rule");
    const Statement*& owner = owners_.try_emplace(&module, scope.owner).first->second;
    // A class with a base may add to that one's rules.
    if (std::exchange(owner, scope.owner) != scope.owner &&
        (scope.owner == nullptr || !basesOf(*scope.owner, module).contains(&module)))
      notFollowed(it.name.span, "this rule is in another class or function than those before it");
    if (const Value* old = module.find(it.name.text); old != nullptr && old->module == &module)
      module.warnings.push_back(warning(
          it.name.span,
          formatted("{} is defined again, so the rules of the first one are lost", it.name.text)));
  }

  static std::set<const Module*> basesOf(const Statement& it, Module& module) {
    std::set<const Module*> bases;
    for (std::size_t i = 1; it.kind == Statement::Class && i < it.value.parts.size(); ++i) {
      if (const Value base = evaluate(it.value.parts[i], module); base.kind == Value::Names)
        bases.insert(base.module);
    }
    return bases;
  }

  bool defineClass(const Statement& it, Scope scope) {
    Module& module = scope.module;
    for (const Module* base : basesOf(it, module)) {
      if (base != &module) module.names.insert(base->names.begin(), base->names.end());
    }
    const Expr& name = it.value.kind == Expr::Call ? it.value.parts[0] : it.value;
    module.names[name.text] = {Value::Names, name.span, &module};
    scope.owner = &it;
    return run(it.body, scope);
  }

  void importNames(const Statement& it, const Scope& scope) {
    std::map<std::string, Value>& names = scope.module.names;
    const Module* from = it.name.text.empty() ? nullptr : find(it.name.text);
    for (const auto& [name, alias] : it.imports) {
      if (name == "*") {
        for (const auto& [each, value] :
             from != nullptr && from != &scope.module ? from->names : decltype(from->names)())
          names[each] = value;
      } else if (from != nullptr && from->find(name) != nullptr) {
        names[alias] = Value(*from->find(name));
      } else if (const Module* whole = from == nullptr ? find(name) : nullptr) {
        names[alias] = {Value::Names, it.span, whole};
      } else {
        // Files often try two ways to import one thing.
        names.try_emplace(alias, Value{Value::Unknown, it.span, &scope.module});
      }
    }
  }

  // Null if it is not beside the grammar.
  const Module* find(std::string name) {
    name.erase(0, name.find_first_not_of('.'));
    if (name.empty() || name.starts_with("ply.") || !findFile_) return nullptr;
    const Source* source = findFile_(replaced(name, ".", "/") + ".py");
    if (source == nullptr) source = findFile_(name.substr(name.rfind('.') + 1) + ".py");
    for (const Module& it : modules) {
      if (&it.source == source) return &it;
    }
    return source == nullptr || modules.size() == kMostModules ? nullptr : &load(*source);
  }

  const FindFile& findFile_;
  std::map<const Module*, const Statement*> owners_;  // of its last rule
  std::size_t turns_ = 0;
};

}  // namespace

std::deque<Module> readModules(const Source& source, const FindFile& findFile) {
  Loader loader(findFile);
  loader.load(source);
  return std::move(loader.modules);
}

}  // namespace interpretar::lr::ply
