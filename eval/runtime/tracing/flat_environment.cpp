#include "eval/runtime/tracing/flat_environment.hpp"

#include <algorithm>

#include "eval/runtime/fast/closure.hpp"
#include "support/unicode.hpp"

namespace interpretar::rt {
namespace {

// The value of a variable that is in scope, but that the running closure has not captured.
constexpr Value kNotKept = kPendingCall;

Value valueOf(const Binding& binding, ObservedScope scope, const Value* frame, bool isHidden) {
  if (binding.constant != kUnassigned) return binding.constant;
  const bool isOwn = binding.functionDepth == scope.functionDepth;
  if (isOwn && !binding.place.isCaptured) return frame[binding.place.index];
  if (!frame[0].is<FlatClosure>()) return kUnassigned;  // it was freed
  const std::span<Value> captured = itemsOf(frame[0].as<FlatClosure>());
  if (isOwn) return captured[binding.place.index];
  const std::span<const Capture> captures = functionOf(frame[0]).captures;
  const auto found = std::ranges::find(captures, binding.name, &Capture::name);
  return found != captures.end() && !isHidden ? captured[found - captures.begin()] : kNotKept;
}

std::string shownName(Symbol name) { return abbreviate(name.text(), kTraceWidth); }

// Draws environments, and remembers the value of each binding.
struct Painter {
  // Returns the index of the environment.
  int add(std::span<const Definition> bindings, bool hasMore) {
    const int first = static_cast<int>(drawing.size());
    const auto shown = bindings.first(std::min(bindings.size(), 2 * DrawnBinding::kMost - first));
    const int outer =
        hasMore || shown.size() < bindings.size() ? DrawnBinding::kLeftOut : DrawnBinding::kNone;
    if (shown.empty()) return outer;
    for (const Definition& it : shown) {
      const bool isShadowed = &*std::ranges::find(shown, it.name, &Definition::name) != &it;
      drawing.push_back(
          {{shownName(it.name), it.value == kNotKept ? "" : language.show(it.value, moment)},
           static_cast<int>(drawing.size()) + 1,
           std::nullopt,
           isShadowed});
      const bool readsCell = language.hidesCells && moment == Moment::Now;
      values.push_back(peek(readsCell ? throughCell(it.value) : it.value));
    }
    drawing.back().outer = outer;
    return first;
  }

  const ObservedLanguage& language;
  Moment moment;
  Drawing drawing = {};
  LocalVector<> values = {};
};

}  // namespace

FlatEnvironment::FlatEnvironment(const ObservedLanguage& language, ObservedScope scope,
                                 const Value* frame, Moment moment) {
  LocalVector<Definition> found;
  const auto add = [&](Symbol name, Value value) {
    hasMore_ = found.size() == DrawnBinding::kMost;
    if (!hasMore_) found.push_back({name, language.hidesCells ? throughCell(value) : value});
  };
  std::size_t ownCount = 0;
  std::size_t passed = 0;
  for (const Binding* it = scope.newest; it != nullptr && !hasMore_; it = it->previous) {
    const bool isOwn = it->functionDepth == scope.functionDepth;
    if (!isOwn && !language.seesOuterScopes) break;
    if (it->holder == Holder::DynamicScope) {
      if (++passed == DrawnBinding::kMost) break;
      continue;
    }
    // A function can capture only the newest outer variable of each name.
    const auto outer = std::span(found).subspan(ownCount);
    const bool isHidden = !isOwn && std::ranges::count(outer, it->name, &Definition::name) > 0;
    add(it->name, valueOf(*it, scope, frame, isHidden));
    if (isOwn) ownCount = found.size();
  }
  if (scope.isDynamic && moment == Moment::Earlier) hasMore_ = true;
  if (scope.isDynamic && !hasMore_) {
    for (const Symbol name : dynamicScope.visibleNames()) add(name, dynamicScope.find(name)->value);
  }
  variables_ = found;
}

ShownBindings FlatEnvironment::list(const ObservedLanguage& language, Moment moment) const {
  ShownBindings shown;
  for (const auto& [name, value] : variables_) {
    if (value != kNotKept) shown.push_back({shownName(name), language.show(value, moment)});
  }
  if (hasMore_) shown.push_back({"…", ""});
  return shown;
}

Drawing FlatEnvironment::draw(const ObservedLanguage& language, Moment moment) const {
  Painter painter{language, moment};
  if (painter.add(variables_, hasMore_) == DrawnBinding::kLeftOut)
    return {{{"…", "…"}, DrawnBinding::kNone}};
  for (std::size_t i = 0; i < painter.values.size(); ++i) {
    const Value closure = painter.values[i];
    if (!closure.is<FlatClosure>()) continue;
    const std::size_t same = std::ranges::find(painter.values, closure) - painter.values.begin();
    LocalVector<Definition> captured;
    for (const Capture& each : functionOf(closure).captures)
      captured.push_back({each.name, itemsOf(closure.as<FlatClosure>())[captured.size()]});
    const auto own = same < i ? painter.drawing[same].captured : painter.add(captured, false);
    painter.drawing[i].captured = own;
  }
  return std::move(painter.drawing);
}

}  // namespace interpretar::rt
