// A fast walker has slots and flat closures, and no environment. This finds the one that they stand
// for.
#pragma once

#include "eval/runtime/context.hpp"
#include "eval/runtime/fast/scopes.hpp"
#include "eval/runtime/local_vector.hpp"

namespace interpretar::rt {

// The contents of a box may have changed since an earlier event, so those are not shown.
enum class Moment { Now, Earlier };

struct ObservedLanguage {
  // It shortens the value, and forces nothing.
  std::string (*show)(Value, Moment);
  std::string_view callPattern;  // as in a CallFormat
  bool hidesCells;               // they hold its variables, and are not its values
  // If not, a function's body sees only what its closure has captured.
  bool seesOuterScopes;
};

struct ObservedScope {
  const Binding* newest;
  std::uint32_t functionDepth;
  bool isDynamic = false;
};

class FlatEnvironment {
 public:
  FlatEnvironment() = default;
  // With Moment::Earlier it will be shown later, if at all, so it must be quick to make.
  FlatEnvironment(const ObservedLanguage& language, ObservedScope scope, const Value* frame,
                  Moment moment);

  ShownBindings list(const ObservedLanguage& language, Moment moment) const;
  // It includes what each closure in it has captured.
  Drawing draw(const ObservedLanguage& language, Moment moment) const;

 private:
  std::span<const Definition> variables_;  // newest first, on the collected heap
  bool hasMore_ = false;
};

}  // namespace interpretar::rt
