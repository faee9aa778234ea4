#pragma once

// An enum's values and names, with no table that could fall out of step with it.
//
// The enum has a function `nameOf`: a switch, which the compiler holds to every enumerator, and
// after it `return {}`.

#include <optional>
#include <string_view>
#include <vector>

namespace interpretar {

template <class Enum>
std::vector<Enum> everyValue() {
  std::vector<Enum> values;
  for (int i = 0; !nameOf(static_cast<Enum>(i)).empty(); ++i)
    values.push_back(static_cast<Enum>(i));
  return values;
}

template <class Enum>
std::optional<Enum> valueNamed(std::string_view name) {
  static const std::vector<Enum> values = everyValue<Enum>();
  for (const Enum value : values) {
    if (nameOf(value) == name) return value;
  }
  return std::nullopt;
}

}  // namespace interpretar
