#include "eval/firstorder/functions.hpp"

namespace interpretar::firstorder {

Functions::Functions(std::span<const Definition> definitions) : definitions_(definitions) {
  for (const Definition& definition : definitions) byName_[definition.name.symbol] = &definition;
}

const Definition* Functions::calledBy(const Call& call) const {
  const auto found = byName_.find(call.function.symbol);
  const bool fits =
      found != byName_.end() && found->second->parameters.size() == call.arguments.size();
  return fits ? found->second : nullptr;
}

}  // namespace interpretar::firstorder
