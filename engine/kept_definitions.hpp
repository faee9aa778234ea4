#pragma once

#include <algorithm>
#include <vector>

#include "eval/runtime/context.hpp"
#include "eval/runtime/fast/closure.hpp"
#include "support/stack_guard.hpp"

namespace interpretar::engine {

// The REPL's `let`s without `in`, and the values that they gave.
template <class Program>
class KeptDefinitions {
 public:
  void add(const Program* program, const rt::Definitions& made) {
    programs_.push_back(program);
    counts_.push_back(made.size());
    values_.insert(values_.end(), made.begin(), made.end());
  }

  std::span<const Program* const> programs() const { return programs_; }
  const rt::Definitions& values() const { return values_; }

  // Shows only the newest definition of each name.
  template <class Show>
  ShownBindings shownBy(Show show) const {
    ShownBindings shown;
    for (const auto& [name, value] : values_) {
      std::erase_if(shown,
                    [text = name.text()](const ShownBinding& it) { return it.name == text; });
      shown.push_back({std::string(name.text()), show(value)});
    }
    return shown;
  }

  // Only the fast evaluator can run the functions that it made. So this evaluates those definitions
  // again, with `define(program, earlier)`. A definition that holds only data is copied instead.
  template <class Define>
  KeptDefinitions remadeBy(Define define) const {
    KeptDefinitions remade;
    auto next = values_.begin();
    for (std::size_t i = 0; i < programs_.size(); next += counts_[i++]) {
      const rt::Definitions made(next, next + counts_[i]);
      const bool isData = std::ranges::none_of(made, holdsCode, &rt::Definition::value);
      remade.add(programs_[i], isData ? made : define(*programs_[i], remade.values()));
    }
    return remade;
  }

 private:
  static bool holdsCode(rt::Value value) {
    for (; value.isPair(); value = value.asPair().tail) {
      checkStack();
      if (holdsCode(value.asPair().head)) return true;
    }
    return value.is<rt::FlatClosure>() || value.is<rt::Partial>();
  }

  std::vector<const Program*> programs_;
  std::vector<std::size_t> counts_;  // how many values each gave
  rt::Definitions values_;
};

}  // namespace interpretar::engine
