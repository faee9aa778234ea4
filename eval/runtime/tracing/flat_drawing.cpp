#include "eval/runtime/tracing/flat_drawing.hpp"

#include <algorithm>

#include "eval/runtime/fast/closure.hpp"
#include "eval/runtime/local_vector.hpp"

namespace interpretar::rt {
namespace {

using Show = std::string (*)(Value);

// Adds an environment, and gives its index.
int drawInto(Drawing& drawing, LocalVector<>& drawn, Show show,
             std::span<const Definition> bindings) {
  if (bindings.empty()) return DrawnBinding::kNone;
  if (drawing.size() == DrawnBinding::kMost) return DrawnBinding::kLeftOut;
  const int first = static_cast<int>(drawing.size());
  const auto shown = bindings.first(std::min(bindings.size(), DrawnBinding::kMost - first));
  for (const auto& [name, value] : shown) {
    drawing.push_back(
        {{std::string(name.text()), show(value)}, static_cast<int>(drawing.size()) + 1});
    drawn.push_back(peek(throughCell(value)));
  }
  drawing.back().outer =
      shown.size() < bindings.size() ? DrawnBinding::kLeftOut : DrawnBinding::kNone;
  return first;
}

}  // namespace

Drawing drawFlat(std::span<const Definition> current, Show show) {
  Drawing drawing;
  LocalVector<> drawn;
  drawInto(drawing, drawn, show, current);
  for (std::size_t i = 0; i < drawn.size(); ++i) {
    if (!drawn[i].is<FlatClosure>()) continue;
    const std::size_t same = std::ranges::find(drawn, drawn[i]) - drawn.begin();
    LocalVector<Definition> captured;
    for (const Capture& each : functionOf(drawn[i]).captures) {
      const Value value = itemsOf(drawn[i].as<FlatClosure>())[captured.size()];
      captured.push_back({each.name, value});
    }
    const auto own = same < i ? drawing[same].captured : drawInto(drawing, drawn, show, captured);
    drawing[i].captured = own;
  }
  return drawing;
}

}  // namespace interpretar::rt
