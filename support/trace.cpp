#include "support/trace.hpp"

#include "support/format.hpp"

namespace interpretar {

std::string listBindings(const ShownBindings& bindings) {
  std::string text;
  for (const auto& [name, value] : bindings) {
    text += formatted("{}{} = {}", text.empty() ? "" : ", ", name, value);
  }
  return '[' + text + ']';
}

std::string evalInEnvironment(std::string_view expression, const ShownBindings& bindings) {
  return formatted("eval({}, {})", expression, listBindings(bindings));
}

}  // namespace interpretar
