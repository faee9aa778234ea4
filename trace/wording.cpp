#include "trace/wording.hpp"

#include "support/format.hpp"
#include "support/unicode.hpp"
#include "support/view_limits.hpp"

namespace interpretar {

std::string listBindings(const ShownBindings& bindings) {
  std::string text;
  for (const auto& [name, value] : bindings) {
    (text += text.empty() ? "" : ", ") += value.empty() ? name : formatted("{} = {}", name, value);
  }
  return '[' + text + ']';
}

std::string evalInEnvironment(std::string_view expression, const ShownBindings& bindings) {
  return formatted("eval({}, {})", expression, listBindings(bindings));
}

TraceStep resultStep(std::string value, Span span, bool isImplied) {
  TraceStep step{.text = "= " + value, .span = span, .isImplied = isImplied};
  step.value = std::move(value);
  return step;
}

std::string formatStep(const TraceStep& step) {
  return indentation(step.depth) + withVisibleControls(step.text) + '\n';
}

}  // namespace interpretar
